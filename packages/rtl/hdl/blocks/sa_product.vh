// The timing of sa_product. Include inside a module.
`include "sa_product_tree.vh"

function integer product_latency(
    input integer product_dsp, input integer product_a, input integer product_b, input integer product_signed
);
  product_latency =
      product_dsp != 0 ? 1 : product_tree_latency(product_a < product_b ? product_a : product_b, product_signed);
endfunction
