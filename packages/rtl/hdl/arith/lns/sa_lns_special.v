`default_nettype none
// The kind and the sign of a result of sa_lns, as far as the kinds and signs of the operands decide them.
module sa_lns_special (
    input  wire [2:0] op,
    input  wire [1:0] a_kind,
    input  wire       a_sign,
    input  wire [1:0] b_kind,
    input  wire       b_sign,   // already inverted for a subtraction
    input  wire       takes_b,  // b is the larger term of a sum
    output reg  [1:0] kind,
    output reg        sign,
    output wire       by_zero
);
  localparam [1:0] ZERO = 2'd0, ORDINARY = 2'd1, INFINITE = 2'd2, NAN = 2'd3;

  // The reciprocal swaps zero and infinity.
  wire [1:0] factor = {b_kind[1] ^ (op[0] && !b_kind[0]), b_kind[0]};
  wire any_nan = a_kind == NAN || b_kind == NAN;
  assign by_zero = op == 3'd3 && a_kind == ORDINARY && b_kind == ZERO;

  always @* begin
    case (op)
      3'd0, 3'd1: begin
        sign = takes_b ? b_sign : a_sign;
        if (any_nan || a_kind == INFINITE && b_kind == INFINITE && a_sign != b_sign) kind = NAN;
        else kind = a_kind[1] || b_kind[1] ? INFINITE : a_kind | b_kind;
      end
      3'd2, 3'd3: begin
        // Zero has no sign.
        sign = a_sign ^ (b_sign && b_kind != ZERO);
        if (a_kind == ORDINARY) kind = factor;
        else kind = factor == ORDINARY || factor == a_kind ? a_kind : NAN;
      end
      3'd4: {sign, kind} = {1'b0, a_kind};
      3'd5: {sign, kind} = {1'b0, a_sign && a_kind != ZERO ? NAN : a_kind};
      default: {sign, kind} = {1'b0, NAN};
    endcase
  end
endmodule
`default_nettype wire
