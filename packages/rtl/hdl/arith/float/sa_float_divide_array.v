`default_nettype none
// The quotient of two significands, with a row and a cycle for each bit. Latency: M + 4.
// The rows are non-restoring on ECP5 and non-performing elsewhere: each is one cell per bit on its family.
module sa_float_divide_array #(
    parameter integer M = 5
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         advance,
    input  wire [  M:0] dividend,
    input  wire [  M:0] divisor,
    output wire [M+2:0] quotient,  // one integer bit
    output wire         sticky
);
  localparam integer ROWS = M + 3;
  // Quotient bits wait in flip-flops until their group is whole, and then together, in RAM if the wait is long.
  localparam integer GROUP = 6;

  wire [ROWS-1:0] gathered;

  genvar row;
  generate
    for (row = 0; row < ROWS; row = row + 1) begin : g_row
      localparam integer LAST_OF_GROUP = row - row % GROUP + GROUP < ROWS ? row - row % GROUP + GROUP - 1 : ROWS - 1;
      wire [M:0] amount;
      wire [M+1:0] value;
      wire fits;
      reg [M:0] passed, rest;
      reg held;
      always @(posedge clk) if (advance) passed <= amount;
      if (row == 0) begin : g_first
        assign amount = divisor;
      end else begin : g_later
        assign amount = g_row[row-1].passed;
      end

`ifdef SHIFTADD_ECP5
      wire subtracts;
      wire [M+1:0] sum;
      if (row == 0) begin : g_start
        assign {subtracts, value} = {2'b10, dividend};
      end else begin : g_next
        assign {subtracts, value} = {g_row[row-1].fits, g_row[row-1].rest, 1'b0};
      end
      // The 1 above the divisor turns the sign over, which gives the quotient bit without an inverter.
      sa_addsub #(.WIDTH(M + 2)) step (.a(value), .b({1'b1, amount}), .invert(subtracts), .carry(subtracts), .sum(sum));
      always @(posedge clk) if (advance) {held, rest} <= sum;
      assign fits = held;
`else
      wire [M:0] rest_n;
      wire fits_n;
      if (row == 0) begin : g_start
        assign value = {1'b1, ~dividend};
      end else begin : g_next
        assign value = {g_row[row-1].rest, 1'b1};
      end
      sa_trial_subtract #(.WIDTH(M + 2), .KEEP(M + 1)) step (
          .value_n(value), .amount({1'b0, amount}), .rest_n(rest_n), .fits_n(fits_n)
      );
      always @(posedge clk) if (advance) {held, rest} <= {!fits_n, rest_n};
      assign fits = held;
`endif

      sa_delay #(.DEPTH(LAST_OF_GROUP - row)) wait_for_group (
          .clk(clk), .enable(advance), .d(fits), .q(gathered[ROWS-1-row])
      );
      if (row == LAST_OF_GROUP) begin : g_group
        localparam integer SIZE = row % GROUP + 1;
        sa_delay_ram #(.WIDTH(SIZE), .DEPTH(ROWS - row)) wait_for_rest (
            .clk(clk), .rst(rst), .enable(advance), .d(gathered[ROWS-1-row+:SIZE]), .q(quotient[ROWS-1-row+:SIZE])
        );
      end
    end
  endgenerate

  wire [M:0] last_rest = g_row[ROWS-1].rest, last_divisor = g_row[ROWS-1].passed;
`ifdef SHIFTADD_ECP5
  // An exact quotient ends in a 0, so its residual is minus the divisor. Testing a sum for zero needs no carries.
  wire [M:0] left_over = last_rest ^ last_divisor ^ (last_rest | last_divisor) << 1;
  wire [M/8:0] parts;
  genvar part;
  generate
    for (part = 0; part <= M / 8; part = part + 1) begin : g_part
      localparam integer TOP = 8 * part + 7 < M ? 8 * part + 7 : M;
      sa_delay is_inexact (.clk(clk), .enable(advance), .d(left_over[TOP:8*part] != 0), .q(parts[part]));
    end
  endgenerate
  assign sticky = parts != 0;
`else
  wire unused = &last_divisor;
  sa_delay is_inexact (.clk(clk), .enable(advance), .d(!(&last_rest)), .q(sticky));
`endif
endmodule
`default_nettype wire
