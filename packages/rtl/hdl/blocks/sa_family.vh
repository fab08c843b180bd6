// Whether residuals are stored folded (see sa_vector_step). It pays on iCE40; on ECP5 sa_addsub does better.
// Results are the same bit for bit either way. Include inside a module.
`ifdef SHIFTADD_ECP5
localparam integer FOLDED = 0;
`else
localparam integer FOLDED = 1;
`endif
