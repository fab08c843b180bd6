// Sizes and coefficients of sa_poly. Include inside a module that has the parameters CLENSHAW and TEXTBOOK.
`include "sa_poly_series.vh"

localparam integer SET = TEXTBOOK == 0 ? CLENSHAW : TEXTBOOK + 1;
localparam integer WORD = TEXTBOOK == 2 ? 10 : 18;  // bits of x and of the result
localparam integer SUM = TEXTBOOK == 0 ? WORD + 4 : WORD;  // and of the result with its guard bits
localparam integer FRACTION = TEXTBOOK == 0 ? 15 : WORD - 2;  // of the variable u, which is at most 1 in size

function integer coefficient(input integer which, input integer index);
  reg [287:0] terms;
  begin
    terms = series_of(SET, which);
    coefficient = {{8{terms[24*index+23]}}, terms[24*index+:24]};
  end
endfunction

function integer degree_of(input integer which);
  reg [287:0] terms;
  begin
    degree_of = 0;
    for (terms = series_of(SET, which) >> 24; terms != 0; terms = terms >> 24) degree_of = degree_of + 1;
  end
endfunction

// Bits of the signed partial sum that ends with the coefficient `index`. Horner's takes each later coefficient at most
// once, and Clenshaw's once more for each step between. So too for the unit that each product may lose.
function integer sum_bits(input integer which, input integer index);
  integer later, weight, bound;
  begin
    bound = 0;
    for (later = degree_of(which); later >= index; later = later - 1) begin
      weight = coefficient(which, later);
      bound = bound + ((weight < 0 ? -weight : weight) + 1) * (CLENSHAW * (later - index) + 1);
    end
    sum_bits = index == 0 ? SUM : $clog2(bound + 1) + 1;
  end
endfunction
