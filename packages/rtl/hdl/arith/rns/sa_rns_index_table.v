`default_nettype none
// A table of index arithmetic modulo the prime P, to the base g of its least generator. Zero has the index P - 1.
module sa_rns_index_table #(
    parameter integer P     = 17,
    // 0: the index of x. 1: g^x. 2: the Zech logarithm, the index of 1 + g^x. 3: the index of -g^x.
    parameter integer KIND  = 0,
    parameter integer COUNT = P,  // rows; P - 1 will do where the index of zero never comes
    parameter integer WIDTH = $clog2(P)
) (
    input  wire [$clog2(COUNT)-1:0] x,
    output wire [        WIDTH-1:0] result
);
  function integer least_generator(input integer p);
    integer trial, power, order;
    begin
      least_generator = 0;
      for (trial = 1; trial < p && least_generator == 0; trial = trial + 1) begin
        power = trial;
        for (order = 1; order < p && power != 1; order = order + 1) power = power * trial % p;
        if (order == p - 1) least_generator = trial;
      end
    end
  endfunction

  function [32*COUNT-1:0] entries(input integer g);
    integer index, power;
    reg [32*P-1:0] powers, indices;
    begin
      powers  = 0;
      indices = 0;
      power   = 1;
      for (index = 0; index < P; index = index + 1) begin
        if (index == P - 1) power = 0;
        powers[32*index+:32] = power;
        indices[32*power+:32] = index;
        power = power * g % P;
      end
      for (index = 0; index < COUNT; index = index + 1) begin
        power = powers[32*index+:32];
        entries[32*index+:32] = KIND == 1 ? power
                              : indices[32*(KIND == 0 ? index : (KIND == 2 ? 1 + power : P - power) % P)+:32];
      end
    end
  endfunction

  sa_rns_lookup #(.COUNT(COUNT), .WIDTH(WIDTH), .ROWS(entries(least_generator(P)))) lookup (
      .address(x), .value(result)
  );
endmodule
`default_nettype wire
