`default_nettype none
// Holds reset until the PLL has been locked for 512 cycles, which also covers the time that iCE40 block RAM needs
// after loading. Relies on flip-flops starting at zero, so no board needs a button.
module sa_reset (
    input  wire clk,
    input  wire locked,  // asynchronous
    output wire rst
);
  reg [1:0] synchroniser = 2'b00;
  reg [9:0] waited = 10'd0;
  reg released = 1'b0;

  assign rst = !released;

  always @(posedge clk) begin
    synchroniser <= {synchroniser[0], locked};
    if (!synchroniser[1]) waited <= 10'd0;
    else if (!waited[9]) waited <= waited + 1'b1;
    released <= waited[9];
  end
endmodule
`default_nettype wire
