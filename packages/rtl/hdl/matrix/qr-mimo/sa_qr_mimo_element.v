`default_nettype none
// One processing element, with one column of [H | I]: the pivot row's entry in the upper unit, the entry of the
// row being eliminated in the lower unit, and the rest in a queue. Finished rows collect at the queue's far end.
// In stage 1 each unit turns its own entry. In stage 2 the real parts form one pair and the imaginary parts another.
module sa_qr_mimo_element #(
    parameter integer DIM = 4,
    parameter integer W   = 15
) (
    input  wire               clk,
    input  wire               start,
    input  wire [DIM*2*W-1:0] column_in,
    input  wire               is_master,
    input  wire               combining,   // stage 2
    input  wire [        1:0] turn,        // these three: bit 0 for the upper unit, bit 1 for the lower
    input  wire [        1:0] clockwise,
    input  wire [        1:0] scale,
    input  wire [        3:0] shift,
    input  wire [       33:0] factors,
    input  wire               pass_ends,
    input  wire               next_row,    // the lower entry goes behind the rows that still wait
    input  wire               next_pivot,  // every entry moves up, and the upper one to the far end
    input  wire [    DIM-1:0] active,      // the places that hold unfinished rows
    output wire [DIM*2*W-1:0] column,      // upper, lower, queue
    output wire [  2*W-1:0]   upper,
    output wire [  2*W-1:0]   lower,
    output wire               overflow
);
  localparam integer E = 2 * W;
  wire [E-1:0] place[0:DIM-1];
  wire [W:0] upper_re, upper_im, lower_re, lower_im;
  wire [1:0] overflows;
  wire clear = is_master && pass_ends;
  wire unused = &active;
  assign overflow = |overflows;
  assign place[0] = upper;
  assign place[1] = lower;

  sa_qr_mimo_unit #(.W(W)) upper_unit (
      .clk(clk), .start(start), .load(start || next_pivot), .entry_in(start ? column_in[0+:E] : lower),
      .turn(turn[0]), .shift(shift), .re_shifted(upper_re), .im_shifted(upper_im),
      .re_term(combining ? lower_re : upper_im), .re_subtract(!clockwise[0]),
      .im_term(combining ? lower_im : upper_re), .im_subtract(clockwise[0] != combining),
      .scale(scale[0]), .factor(factors[16:0]), .clear_re(1'b0), .clear_im(clear && scale[0]),
      .entry(upper), .overflow(overflows[0])
  );
  sa_qr_mimo_unit #(.W(W)) lower_unit (
      .clk(clk), .start(start), .load(start || next_pivot || next_row),
      .entry_in(start ? column_in[E+:E] : place[2%DIM]),
      .turn(turn[1]), .shift(shift), .re_shifted(lower_re), .im_shifted(lower_im),
      .re_term(combining ? upper_re : lower_im), .re_subtract(clockwise[1] == combining),
      .im_term(combining ? upper_im : lower_re), .im_subtract(clockwise[1]),
      .scale(scale[1]), .factor(factors[33:17]), .clear_re(clear && combining), .clear_im(clear),
      .entry(lower), .overflow(overflows[1])
  );

  genvar k;
  generate
    for (k = 0; k < DIM; k = k + 1) begin : g_place
      assign column[k*E+:E] = place[k];
      if (k >= 2) begin : g_queue
        reg [E-1:0] held;
        wire is_tail = k == DIM - 1 || !active[(k+1)%DIM];
        assign place[k] = held;
        always @(posedge clk) begin
          if (next_pivot || next_row && active[k]) held <= next_row && is_tail ? lower : place[(k+1)%DIM];
          if (start) held <= column_in[k*E+:E];
        end
      end
    end
  endgenerate
endmodule
`default_nettype wire
