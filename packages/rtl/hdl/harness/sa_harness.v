`default_nettype none
// Puts any core behind a UART. docs/protocol.md describes what goes over the wire.
// The core's out_ready is tied high, so a pipelined core runs without its enables, as it does in the benchmarks.
module sa_harness #(
    parameter integer OPERAND_BITS   = 32,
    parameter integer RESULT_BITS    = 17,
    parameter integer PHASE_BITS     = 2,    // a bit on the line lasts 2^PHASE_BITS / PHASE_STEP cycles
    parameter integer PHASE_STEP     = 1,
    parameter integer BUFFER_BITS    = 9,    // the receive buffer holds 2^BUFFER_BITS - 1 bytes
    parameter integer WATCHDOG_BITS  = 8,    // a result may take 2^WATCHDOG_BITS cycles
    parameter integer HEARTBEAT_BITS = 24,
    parameter integer LEDS           = 3,
    parameter integer IDENTITY_BYTES = 2,
    parameter [8*IDENTITY_BYTES-1:0] IDENTITY = "{}"
) (
    input  wire                    clk,
    input  wire                    locked,
    input  wire                    uart_rx,
    output wire                    uart_tx,
    output wire [        LEDS-1:0] lit,
    output reg                     core_rst,
    output wire                    in_valid,
    input  wire                    in_ready,
    output wire [OPERAND_BITS-1:0] in_data,
    input  wire                    out_valid,
    input  wire [ RESULT_BITS-1:0] out_data
);
  localparam integer OPERAND_BYTES = (OPERAND_BITS + 7) / 8, RESULT_BYTES = (RESULT_BITS + 7) / 8;
  localparam integer GATHER_BITS = 8 * (OPERAND_BYTES > 8 ? OPERAND_BYTES : 8);  // a speed test's settings take 8 bytes
  localparam integer LEFT_BITS = $clog2(OPERAND_BYTES | RESULT_BYTES | IDENTITY_BYTES | 511);

  wire rst;
  sa_reset reset (.clk(clk), .locked(locked), .rst(rst));

  // From the line to tokens.
  wire line_valid, framing_error, buffered_valid, buffered_ready, rx_valid, rx_taken, rx_end, rx_intact;
  wire [7:0] line_byte, buffered_byte, rx_data;
  sa_uart_rx #(.PHASE_BITS(PHASE_BITS), .PHASE_STEP(PHASE_STEP)) receiver (
      .clk(clk), .rst(rst), .rx(uart_rx), .valid(line_valid), .data(line_byte), .framing_error(framing_error)
  );
  sa_byte_fifo #(.ADDRESS_BITS(BUFFER_BITS)) buffer (
      .clk(clk), .rst(rst), .in_valid(line_valid), .in_data(line_byte),
      .out_valid(buffered_valid), .out_ready(buffered_ready), .out_data(buffered_byte)
  );
  sa_frame_rx deframer (
      .clk(clk), .rst(rst), .in_valid(buffered_valid), .in_ready(buffered_ready), .in_data(buffered_byte),
      .out_valid(rx_valid), .out_taken(rx_taken), .out_end(rx_end), .out_data(rx_data), .out_intact(rx_intact)
  );

  // From reply bytes to the line.
  wire tx_put, tx_ready, tx_last, framed_valid, framed_ready;
  wire [7:0] tx_data, framed_byte;
  sa_frame_tx framer (
      .clk(clk), .rst(rst), .in_put(tx_put), .in_ready(tx_ready), .in_data(tx_data), .in_last(tx_last),
      .out_valid(framed_valid), .out_ready(framed_ready), .out_data(framed_byte)
  );
  sa_uart_tx #(.PHASE_BITS(PHASE_BITS), .PHASE_STEP(PHASE_STEP)) transmitter (
      .clk(clk), .rst(rst), .valid(framed_valid), .ready(framed_ready), .data(framed_byte), .tx(uart_tx)
  );

  wire shift_operand, compute, shift_result, start_test, abort, identified, fault, running, bad_pass, watchdog_tick;
  wire [LEFT_BITS-1:0] left;
  wire [7:0] counter_byte, identity_byte;
  reg [GATHER_BITS-1:0] gathered;
  reg [8*RESULT_BYTES-1:0] result;
  reg store, result_valid, result_held, was_running;

  sa_identity #(.BYTES(IDENTITY_BYTES), .ADDRESS_BITS(LEFT_BITS), .CONTENT(IDENTITY)) identity (
      .clk(clk), .address(left), .data(identity_byte)
  );

  always @(posedge clk) begin
    if (shift_operand) gathered <= {rx_data, gathered[GATHER_BITS-1:8]};
    store <= compute;

    result_valid <= out_valid;
    if (out_valid) begin
      result <= 0;
      result[RESULT_BITS-1:0] <= out_data;
    end else if (shift_result) result <= result >> 8;
    result_held <= !compute && (result_held || out_valid);

    // The end of a test leaves operands in the core.
    was_running <= running;
    core_rst <= rst || abort || was_running && !running;
  end

  sa_commands #(
      .OPERAND_BYTES(OPERAND_BYTES), .RESULT_BYTES(RESULT_BYTES), .IDENTITY_BYTES(IDENTITY_BYTES), .LEFT_BITS(LEFT_BITS)
  ) commands (
      .clk(clk), .rst(rst),
      .rx_valid(rx_valid), .rx_taken(rx_taken), .rx_end(rx_end), .rx_data(rx_data), .rx_intact(rx_intact),
      .tx_put(tx_put), .tx_ready(tx_ready), .tx_data(tx_data), .tx_last(tx_last),
      .left(left), .identity_byte(identity_byte), .counter_byte(counter_byte),
      .result_byte(result[7:0]), .result_held(result_held), .test_running(was_running), .watchdog_tick(watchdog_tick),
      .shift_operand(shift_operand), .compute(compute), .shift_result(shift_result), .start_test(start_test),
      .abort(abort), .identified(identified), .fault(fault)
  );

  sa_replay #(.WIDTH(OPERAND_BITS)) operands (
      .clk(clk), .rst(rst), .flush(core_rst), .replay(running),
      .store(store), .operand(gathered[GATHER_BITS-8*OPERAND_BYTES+:OPERAND_BITS]),
      .out_valid(in_valid), .out_ready(in_ready), .out_data(in_data)
  );

  sa_speed_test #(.WIDTH(RESULT_BITS)) speed_test (
      .clk(clk), .start(start_test), .stop(core_rst), .running(running), .bad_pass(bad_pass),
      .expected(gathered[GATHER_BITS-64+:32]), .last_pass(gathered[GATHER_BITS-32+:32]),
      .result_valid(result_valid), .result(result[RESULT_BITS-1:0]),
      .counter_address(left[3:0]), .counter_byte(counter_byte)
  );

  sa_status_leds #(.LEDS(LEDS), .HEARTBEAT_BITS(HEARTBEAT_BITS), .WATCHDOG_BITS(WATCHDOG_BITS)) leds (
      .clk(clk), .rst(rst), .byte_seen(line_valid), .fault_seen(fault || framing_error || bad_pass),
      .clear_fault(identified), .watchdog_tick(watchdog_tick), .lit(lit)
  );
endmodule
`default_nettype wire
