`default_nettype none
// An SB_RAM40_4K on one clock. Yosys's own model takes seconds per block to elaborate.
module sa_model_ice40_ram #(
    parameter integer READ_MODE  = 0,  // words are 16 >> MODE bits wide
    parameter integer WRITE_MODE = 0,
    parameter CONTENT = "content.hex"
) (
    input  wire        CLK,
    input  wire        RCLKE, RE, WCLKE, WE,
    input  wire [10:0] RADDR, WADDR,
    input  wire [15:0] MASK, WDATA,
    output wire [15:0] RDATA
);
  // A narrow word takes one bit from each group of 2^MODE in a row, and has one pin per group, just below its middle.
  localparam [15:0] READ_GROUPS = 16'hffff / ((1 << (1 << READ_MODE)) - 1);
  localparam [15:0] WRITE_GROUPS = 16'hffff / ((1 << (1 << WRITE_MODE)) - 1);
  localparam integer READ_PIN = ((1 << READ_MODE) - 1) / 2, WRITE_PIN = ((1 << WRITE_MODE) - 1) / 2;

  reg [15:0] rows[0:255];
  reg [15:0] fetched = 0;
  initial $readmemh(CONTENT, rows);

  wire [2:0] read_bit = RADDR[10:8] & ~(3'b111 << READ_MODE), write_bit = WADDR[10:8] & ~(3'b111 << WRITE_MODE);
  wire [15:0] enables = WRITE_MODE == 0 ? ~MASK : WRITE_GROUPS << write_bit;
  assign RDATA = fetched << READ_PIN;

  always @(posedge CLK) begin
    if (WCLKE && WE) rows[WADDR[7:0]] <= rows[WADDR[7:0]] & ~enables | WDATA >> WRITE_PIN << write_bit & enables;
    if (RCLKE && RE) fetched <= rows[RADDR[7:0]] >> read_bit & READ_GROUPS;
  end
endmodule
`default_nettype wire
