`default_nettype none
// Block RAM with one write port, and one read port that takes two enabled cycles. Reading the address that is being
// written gives no defined value.
//
// ECP5 block RAM needs 5.8 ns to its output, which would hold the whole design below 150 MHz. It has an output register
// that Yosys does not infer, so with SHIFTADD_ECP5 defined the blocks are placed by hand.
module sa_link_ram #(
    parameter integer WIDTH        = 8,
    parameter integer ADDRESS_BITS = 9   // 13 at most
) (
    input  wire                    clk,
    input  wire                    write,
    input  wire [ADDRESS_BITS-1:0] write_at,
    input  wire [       WIDTH-1:0] write_data,
    input  wire                    read,
    input  wire [ADDRESS_BITS-1:0] read_at,
    output wire [       WIDTH-1:0] read_data
);
`ifdef SHIFTADD_ECP5
  // Each block holds a slice of every word. Its address is aligned to the top; with 18 bits the lowest enable the bytes.
  localparam integer UNUSED_BITS = ADDRESS_BITS > 10 ? 14 - ADDRESS_BITS : 4;
  localparam integer SLICE = UNUSED_BITS == 4 ? 18 : UNUSED_BITS == 3 ? 9 : 1 << UNUSED_BITS;
  localparam integer BLOCKS = (WIDTH + SLICE - 1) / SLICE;

  wire [13:0] a = {write_at, {UNUSED_BITS{1'b0}}} | (SLICE == 18 ? 14'd3 : 14'd0);
  wire [13:0] b = {read_at, {UNUSED_BITS{1'b0}}};
  wire [BLOCKS*SLICE-1:0] written = write_data, fetched;
  assign read_data = fetched[WIDTH-1:0];

  genvar i;
  generate
    for (i = 0; i < BLOCKS; i = i + 1) begin : g_block
      wire [17:0] d = written[i*SLICE+:SLICE];
      wire [17:0] q;
      assign fetched[i*SLICE+:SLICE] = q[SLICE-1:0];
      DP16KD #(
          .DATA_WIDTH_A(SLICE), .DATA_WIDTH_B(SLICE), .REGMODE_A("NOREG"), .REGMODE_B("OUTREG"),
          .WRITEMODE_A("NORMAL"), .WRITEMODE_B("NORMAL"), .CSDECODE_A("0b000"), .CSDECODE_B("0b000"),
          .RESETMODE("SYNC"), .ASYNC_RESET_RELEASE("SYNC"), .GSR("AUTO")
      ) block (
          .CLKA(clk), .CEA(write), .WEA(1'b1), .OCEA(1'b1), .RSTA(1'b0), .CSA0(1'b0), .CSA1(1'b0), .CSA2(1'b0),
          .CLKB(clk), .CEB(read), .WEB(1'b0), .OCEB(read), .RSTB(1'b0), .CSB0(1'b0), .CSB1(1'b0), .CSB2(1'b0),
          .ADA0(a[0]), .ADA1(a[1]), .ADA2(a[2]), .ADA3(a[3]), .ADA4(a[4]), .ADA5(a[5]), .ADA6(a[6]),
          .ADA7(a[7]), .ADA8(a[8]), .ADA9(a[9]), .ADA10(a[10]), .ADA11(a[11]), .ADA12(a[12]), .ADA13(a[13]),
          .ADB0(b[0]), .ADB1(b[1]), .ADB2(b[2]), .ADB3(b[3]), .ADB4(b[4]), .ADB5(b[5]), .ADB6(b[6]),
          .ADB7(b[7]), .ADB8(b[8]), .ADB9(b[9]), .ADB10(b[10]), .ADB11(b[11]), .ADB12(b[12]), .ADB13(b[13]),
          .DIA0(d[0]), .DIA1(d[1]), .DIA2(d[2]), .DIA3(d[3]), .DIA4(d[4]), .DIA5(d[5]),
          .DIA6(d[6]), .DIA7(d[7]), .DIA8(d[8]), .DIA9(d[9]), .DIA10(d[10]), .DIA11(d[11]),
          .DIA12(d[12]), .DIA13(d[13]), .DIA14(d[14]), .DIA15(d[15]), .DIA16(d[16]), .DIA17(d[17]),
          .DOB0(q[0]), .DOB1(q[1]), .DOB2(q[2]), .DOB3(q[3]), .DOB4(q[4]), .DOB5(q[5]),
          .DOB6(q[6]), .DOB7(q[7]), .DOB8(q[8]), .DOB9(q[9]), .DOB10(q[10]), .DOB11(q[11]),
          .DOB12(q[12]), .DOB13(q[13]), .DOB14(q[14]), .DOB15(q[15]), .DOB16(q[16]), .DOB17(q[17])
      );
    end
  endgenerate
`else
  (* no_rw_check *) reg [WIDTH-1:0] words[0:(1<<ADDRESS_BITS)-1];
  reg [WIDTH-1:0] fetched, held;
  assign read_data = held;

  always @(posedge clk) begin
    if (write) words[write_at] <= write_data;
    if (read) begin
      fetched <= words[read_at];
      held <= fetched;
    end
  end
`endif
endmodule
`default_nettype wire
