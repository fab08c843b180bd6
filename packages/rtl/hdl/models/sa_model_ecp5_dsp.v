`default_nettype none
// A MULT18X18D as Yosys uses it, without registers. Yosys has no model of its own.
module sa_model_ecp5_dsp (
    input  wire [17:0] A,
    input  wire [17:0] B,
    input  wire        SIGNEDA,
    input  wire        SIGNEDB,
    output wire [35:0] P
);
  assign P = {{18{SIGNEDA && A[17]}}, A} * {{18{SIGNEDB && B[17]}}, B};
endmodule
`default_nettype wire
