// Latencies of the parts of sa_float. Include behind sa_float.vh.
`include "sa_product_tree.vh"

function integer larger(input integer this_many, input integer that_many);
  larger = this_many > that_many ? this_many : that_many;
endfunction

function integer normalise_cycles(input integer word_bits);
  normalise_cycles = word_bits > 16 ? $clog2(word_bits) - 2 : ($clog2(word_bits) + 1) / 2;
endfunction

function integer product_cycles(input integer on_dsps);
  product_cycles = on_dsps != 0 ? 3 : product_tree_latency(M + 1, 0);
endfunction

// Of sa_float_scaled: first until its operands are normal, then from there to its result.
function integer unpack_cycles(input integer with_subnormals);
  unpack_cycles = with_subnormals != 0 ? 1 + normalise_cycles(M + 1) : 1;
endfunction

function integer scaled_cycles(input with_product, input with_array, input integer on_dsps, input integer unpacked_at);
  begin
    scaled_cycles = larger(unpacked_at, 3) + 2 - unpacked_at;  // what the exponent takes
    if (with_product) scaled_cycles = larger(scaled_cycles, product_cycles(on_dsps));
    if (with_array) scaled_cycles = larger(scaled_cycles, RAW + 1);
  end
endfunction
