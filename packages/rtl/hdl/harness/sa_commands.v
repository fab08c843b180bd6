`default_nettype none
// Answers requests as their bytes arrive; docs/protocol.md has the frames. The reply starts before the request's CRC
// is known, which is harmless since operands stand alone, so the verdict goes into the reply's last byte.
module sa_commands #(
    parameter integer OPERAND_BYTES  = 4,
    parameter integer RESULT_BYTES   = 3,
    parameter integer IDENTITY_BYTES = 2,
    parameter integer LEFT_BITS      = 9   // holds each of the three, and 15
) (
    input  wire                 clk,
    input  wire                 rst,
    // Tokens from sa_frame_rx.
    input  wire                 rx_valid,
    output reg                  rx_taken,
    input  wire                 rx_end,
    input  wire [          7:0] rx_data,
    input  wire                 rx_intact,
    // Bytes to sa_frame_tx.
    output reg                  tx_put,
    input  wire                 tx_ready,
    output reg  [          7:0] tx_data,
    output reg                  tx_last,
    // Reply bytes. The identity and the counters are read from address `left`, which counts down to zero.
    output reg  [LEFT_BITS-1:0] left,
    input  wire [          7:0] identity_byte,
    input  wire [          7:0] counter_byte,
    input  wire [          7:0] result_byte,
    input  wire                 result_held,
    input  wire                 test_running,
    input  wire                 watchdog_tick,
    // Each of these is high for one cycle.
    output reg                  shift_operand,  // takes rx_data
    output reg                  compute,
    output reg                  shift_result,
    output reg                  start_test,
    output reg                  abort,          // ends a speed test and resets the core
    output reg                  identified,
    output reg                  fault
);
  localparam [1:0] IDENTIFY = 0, COMPUTE = 1, START = 2, COUNTERS = 3;
  localparam [5:0] REQUEST_PREFIX = 6'b000100;
  // Where `left` starts for each part of a frame.
  localparam integer OPERAND_TOP = OPERAND_BYTES - 1, RESULT_TOP = RESULT_BYTES - 1, IDENTITY_TOP = IDENTITY_BYTES - 1;
  localparam [LEFT_BITS-1:0] HEADER_TOP = 3, START_TOP = 7, COUNTERS_TOP = 14;
  // One bit of `state` each.
  localparam integer IDLE = 0, SKIP = 1, HEADER = 2, DISPATCH = 3, GATHER = 4, WAIT = 5, SEND = 6, DRAIN = 7, STATUS = 8;

  reg [8:0] state;
  reg [1:0] command;
  reg [7:0] records;
  reg is_request, is_final, no_records, complete, stalled, waited_a_tick, fresh;

  // The machine moves on every third cycle. Its one-cycle outputs take effect on the next, and on the one after that
  // it registers what it will decide on. That keeps every path short, and a UART leaves time to spare.
  reg [2:0] beat;
  reg has_byte, has_end, may_send;
  wire move = beat[0];
  wire accepted = rx_intact && complete;

  function [8:0] only(input integer position);
    only = 9'd1 << position;
  endfunction

  always @(posedge clk) begin
    beat <= {beat[1:0], beat[2]};
    {has_byte, has_end, may_send} <= {rx_valid && !rx_end, rx_valid && rx_end, tx_ready};
    is_request <= rx_data[7:2] == REQUEST_PREFIX;
    is_final <= left == 0;
    no_records <= records == 0;
    if (watchdog_tick) {stalled, waited_a_tick} <= {stalled || waited_a_tick, state[WAIT]};
    if (!state[WAIT]) waited_a_tick <= 1'b0;

    tx_last <= state[STATUS];
    if (state[HEADER]) tx_data <= {rx_data[7] || left[1:0] == 3, rx_data[6:0]};
    else if (state[STATUS]) tx_data <= {4'b0, fresh && command != IDENTIFY, test_running, stalled, accepted};
    else tx_data <= command == COMPUTE ? result_byte : command == IDENTIFY ? identity_byte : counter_byte;

    {rx_taken, tx_put, shift_operand, compute, shift_result, start_test, abort, identified, fault} <= 0;
    if (move) begin
      (* parallel_case *)
      case (1'b1)
        state[IDLE]: begin
          {command, left, complete, stalled} <= {rx_data[1:0], HEADER_TOP, 2'b00};
          rx_taken <= has_end;
          if (has_byte) state <= is_request ? only(HEADER) : only(SKIP);
        end
        state[SKIP]: begin
          rx_taken <= has_byte;
          fault <= 1'b1;
          if (has_end) state <= only(IDLE);
        end
        state[HEADER]: begin
          if (has_end) state <= only(STATUS);
          if (has_byte && may_send) begin
            {rx_taken, tx_put, records, left} <= {2'b11, rx_data, left - 1'b1};
            if (is_final) state <= only(DISPATCH);
          end
        end
        state[DISPATCH]: begin
          case (command)
            IDENTIFY: {state, left} <= {only(SEND), IDENTITY_TOP[LEFT_BITS-1:0]};
            COMPUTE:  {state, left} <= {no_records ? only(DRAIN) : only(GATHER), OPERAND_TOP[LEFT_BITS-1:0]};
            START:    {state, left} <= {only(GATHER), START_TOP};
            COUNTERS: {state, left} <= {only(SEND), COUNTERS_TOP};
          endcase
          records <= records - 1'b1;
        end
        state[GATHER]: begin
          abort <= test_running;  // the test keeps its settings in the operand register
          if (has_end) state <= only(STATUS);
          if (has_byte && !test_running) begin
            {rx_taken, shift_operand, left} <= {2'b11, left - 1'b1};
            compute <= is_final && command == COMPUTE;
            if (is_final) state <= command == COMPUTE ? only(WAIT) : only(DRAIN);
          end
        end
        state[WAIT]: begin
          left  <= RESULT_TOP[LEFT_BITS-1:0];
          abort <= stalled;
          if (stalled) state <= only(DRAIN);
          else if (result_held) state <= only(SEND);
        end
        state[SEND]: begin
          if (may_send) begin
            {tx_put, shift_result, left} <= {2'b11, left - 1'b1};
            if (is_final) state <= command == COMPUTE ? only(DISPATCH) : only(DRAIN);
          end
        end
        state[DRAIN]: begin
          {rx_taken, complete} <= {has_byte, 1'b1};
          if (has_end) state <= only(STATUS);
        end
        state[STATUS]: begin
          if (may_send) begin
            {rx_taken, tx_put, state} <= {2'b11, only(IDLE)};
            start_test <= accepted && command == START;
            identified <= accepted && command == IDENTIFY;
            fault <= !accepted || stalled;
          end
        end
        default: ;
      endcase
    end
    if (identified) fresh <= 1'b0;
    if (rst) {state, beat, fresh} <= {only(IDLE), 3'b001, 1'b1};
  end
endmodule
`default_nettype wire
