`default_nettype none
// Checks and counts results while sa_replay runs. A pass is 256 results, and is bad if their signature is wrong.
// Cycles run from the first result to the first one after the last pass, so they hold no latency.
module sa_speed_test #(
    parameter integer WIDTH = 17
) (
    input  wire             clk,
    input  wire             start,
    input  wire             stop,
    input  wire [     31:0] expected,
    input  wire [     31:0] last_pass,       // passes to run, minus one
    output reg              running,
    input  wire             result_valid,
    input  wire [WIDTH-1:0] result,
    output reg              bad_pass,        // for one cycle
    input  wire [      3:0] counter_address,
    output reg  [      7:0] counter_byte
);
  `include "sa_link.vh"
  localparam integer WORDS = (WIDTH + 31) / 32;

  // A result wider than the signature is folded onto it.
  function [31:0] fold(input [32*WORDS:0] padded);
    integer word;
    begin
      fold = 0;
      for (word = 0; word < WORDS; word = word + 1) fold = fold ^ padded[32*word+:32];
    end
  endfunction
  wire valid;
  wire [31:0] folded;
  sa_delay #(.WIDTH(33), .DEPTH(WORDS > 1 ? 1 : 0)) fold_register (
      .clk(clk), .enable(1'b1), .d({result_valid, fold({{(32 * WORDS + 1 - WIDTH) {1'b0}}, result})}), .q({valid, folded})
  );

  reg [31:0] signature;
  reg [7:0] in_pass;
  reg [3:0] wrong_bytes;
  reg [1:0] pass_ended, at_last_pass;
  reg at_first, at_end, finishing, timing;
  wire [47:0] cycles;
  wire [31:0] passes, bad_passes;
  wire counted = valid && running && !finishing;

  sa_counter #(.WIDTH(48)) cycle_counter (.clk(clk), .clear(start), .step(timing), .count(cycles));
  sa_counter #(.WIDTH(32)) pass_counter (.clk(clk), .clear(start), .step(pass_ended[0]), .count(passes));
  sa_counter #(.WIDTH(32)) bad_counter (.clk(clk), .clear(start), .step(bad_pass), .count(bad_passes));

  // The host reads from address 14 down, and so gets each counter high byte first.
  wire [127:0] counters = {8'b0, cycles, passes, in_pass, bad_passes};

  integer lane;
  always @(posedge clk) begin
    if (valid) signature <= (at_first ? 32'b0 : crc_step(signature, signature[0])) ^ folded;
    if (counted) {in_pass, at_first, at_end} <= {in_pass + 1'b1, at_end, in_pass == 254};

    pass_ended <= {pass_ended[0], counted && at_end};
    for (lane = 0; lane < 4; lane = lane + 1) wrong_bytes[lane] <= signature[8*lane+:8] != expected[8*lane+:8];
    bad_pass <= pass_ended[1] && wrong_bytes != 0;

    at_last_pass <= {passes[31:16] == last_pass[31:16], passes[15:0] == last_pass[15:0]};
    if (counted && at_end) finishing <= &at_last_pass;
    if (valid) {running, timing} <= {2{counted}};
    if (start) {running, at_first, at_end, finishing, in_pass} <= {2'b11, 10'b0};
    if (stop) {running, timing} <= 2'b00;

    counter_byte <= counters[{counter_address, 3'b0}+:8];
  end
  wire unused = &{SLIP_END, SLIP_ESC, SLIP_ESC_END, SLIP_ESC_ESC};
endmodule
`default_nettype wire
