`default_nettype none
// The unified radix-2 CORDIC of Volder and Walther: circular, linear and hyperbolic, rotation and vectoring.
// x, y and z have W-2 fraction bits, but a circular angle is a fraction of a turn. See sa_cordic_start for the codes
// of in_op and the wires that each operation reads. A pipeline has one operation, ignores in_op and takes 1 per cycle.
module sa_cordic #(
    parameter integer W        = 16,
    parameter integer PIPELINE = 0,  // 0: iterative, every operation. 1: sincos. 2: rotate. 3: polar
    parameter integer RAW      = 0   // 1: rotate leaves its gain of 1.1644 in, and gives W-3 fraction bits
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         in_valid,
    output wire         in_ready,
    input  wire [  3:0] in_op,
    input  wire [W-1:0] in_x,
    input  wire [W-1:0] in_y,
    input  wire [W-1:0] in_z,
    output wire         out_valid,
    input  wire         out_ready,
    output wire [W-1:0] out_x,
    output wire [W-1:0] out_y,
    output wire [W-1:0] out_z,
    output wire         out_invalid,  // outside the range of convergence, or no such operation
    output wire         out_overflow  // a result was saturated
);
  generate
    case (1'b1)
      W < 8 || W > 32: begin : g_stop W_must_be_8_to_32 stop (); end
      PIPELINE < 0 || PIPELINE > 3: begin : g_stop PIPELINE_must_be_0_to_3 stop (); end
      RAW < 0 || RAW > 1: begin : g_stop RAW_must_be_0_to_1 stop (); end
      RAW == 1 && PIPELINE != 2: begin : g_stop RAW_must_be_0_unless_PIPELINE_is_2 stop (); end
      PIPELINE == 0: begin : g_iterative
        sa_cordic_iterative #(.W(W)) engine (
            .clk(clk), .rst(rst),
            .in_valid(in_valid), .in_ready(in_ready), .in_op(in_op), .in_x(in_x), .in_y(in_y), .in_z(in_z),
            .out_valid(out_valid), .out_ready(out_ready), .out_x(out_x), .out_y(out_y), .out_z(out_z),
            .out_invalid(out_invalid), .out_overflow(out_overflow)
        );
      end
      PIPELINE == 3: begin : g_vectoring
        sa_cordic_vectoring #(.W(W)) pipeline (
            .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .in_x(in_x), .in_y(in_y),
            .out_valid(out_valid), .out_ready(out_ready), .out_radius(out_x), .out_angle(out_z)
        );
        assign {out_y, out_invalid, out_overflow} = 0;
        wire unused = &{in_op, in_z};
      end
      default: begin : g_rotation
        sa_cordic_rotation #(.W(W), .UNIT(PIPELINE == 1 ? 1 : 0), .RAW(RAW)) pipeline (
            .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .in_x(in_x), .in_y(in_y), .in_angle(in_z),
            .out_valid(out_valid), .out_ready(out_ready), .out_x(out_x), .out_y(out_y), .out_overflow(out_overflow)
        );
        assign {out_z, out_invalid} = 0;
        wire unused = &in_op;
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
