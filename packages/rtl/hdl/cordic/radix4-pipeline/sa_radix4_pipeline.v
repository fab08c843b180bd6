`default_nettype none
// Pipelined radix-4 CORDIC in rotation mode with the gain removed. After Bruguera, Antelo and Zapata, 1993.
// Every port is signed with N - 2 fraction bits. Rate: 1 per cycle. Latency: 22 at N = 16, and 32 at N = 24.
module sa_radix4_pipeline #(
    parameter integer N            = 16,
    parameter integer REDUNDANT = 1,  // 0: two's complement on carry chains
    parameter integer GUARD        = N == 16 ? 6 : 7
) (
    input  wire                clk,
    input  wire                rst,
    input  wire                in_valid,
    output wire                in_ready,
    input  wire signed [N-1:0] in_x,
    input  wire signed [N-1:0] in_y,
    input  wire signed [  N:0] in_z,
    input  wire        [  1:0] in_system,  // 0 circular, 1 linear, 2 hyperbolic
    output wire                out_valid,
    input  wire                out_ready,
    output wire        [N+1:0] out_x,
    output wire        [N+1:0] out_y,
    output wire                out_invalid
);
  localparam integer F = N - 2 + GUARD, WIDTH = F + 4;
  localparam integer ROTATIONS = N / 2 + 1, DOUBLES = N / 4, SCALINGS = N / 2 - 1;
  localparam integer ROTATION_ROWS = ROTATIONS + DOUBLES, LATENCY = ROTATION_ROWS + SCALINGS + 2;
  // A signed-digit number is {minus, plus}. Its four integer digits are kept in the form of two's complement.
  localparam integer BITS = REDUNDANT != 0 ? 2 * WIDTH : WIDTH;

  genvar i;
  generate
    case (1'b1)
      N != 16 && N != 24: begin : g_stop N_must_be_16_or_24 stop (); end
      REDUNDANT < 0 || REDUNDANT > 1: begin : g_stop REDUNDANT_must_be_0_to_1 stop (); end
      GUARD < (N == 16 ? 6 : 7) || GUARD > 8: begin : g_stop GUARD_must_be_its_default_to_8 stop (); end
      default: begin : g_core
        wire advance, invalid;
        wire [2*N-1:0] turned;
        wire [F+1:0] z;
        wire [3*ROTATIONS-1:0] digits;  // digit i is there i cycles after the operand
        wire [DOUBLES-1:0] odd;
        wire [2*BITS-1:0] entered, scaled;
        wire [2*N+3:0] rounded;

        sa_pipeline #(.LATENCY(LATENCY)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        // The coordinate system, 0 to ROTATION_ROWS cycles late.
        reg [2*ROTATION_ROWS-1:0] late_systems;
        wire [2*ROTATION_ROWS+1:0] systems = {late_systems, in_system};
        always @(posedge clk) if (advance) late_systems <= systems[2*ROTATION_ROWS-1:0];

        sa_radix4_pipeline_range #(.N(N), .GUARD(GUARD)) range (
            .clk(clk), .advance(advance), .x(in_x), .y(in_y), .z(in_z), .system(in_system),
            .turned(turned), .z_left(z), .invalid(invalid)
        );
        sa_delay #(.DEPTH(LATENCY)) flag (.clk(clk), .enable(advance), .d(invalid), .q(out_invalid));

        sa_radix4_pipeline_digits #(.F(F), .ROTATIONS(ROTATIONS), .REDUNDANT(REDUNDANT)) z_path (
            .clk(clk), .advance(advance), .z(z), .systems(systems[2+:2*(ROTATIONS-1)]), .digits(digits)
        );

        // z needs one cycle per digit and a double rotation two, so the digits wait for x and y.
        for (i = 0; i < ROTATIONS; i = i + 1) begin : g_rotation
          localparam integer WAIT = i < DOUBLES ? i : DOUBLES;
          wire [2:0] digit;
          wire [2*BITS-1:0] vector_in, vector_out;
          sa_delay #(.WIDTH(3), .DEPTH(WAIT)) waiting (.clk(clk), .enable(advance), .d(digits[3*i+:3]), .q(digit));

          if (i == 0) begin : g_first
            assign vector_in = entered;
          end else begin : g_later
            assign vector_in = g_rotation[i-1].vector_out;
          end

          if (i < DOUBLES) begin : g_parity
            sa_delay #(.DEPTH(ROTATION_ROWS - i - WAIT)) parity (.clk(clk), .enable(advance), .d(digit[0]), .q(odd[i]));
          end

          sa_radix4_pipeline_rotation #(
              .WIDTH(WIDTH), .REDUNDANT(REDUNDANT), .SHIFT(i == 0 ? 1 : 2 * i), .DOUBLE(i < DOUBLES ? 1 : 0)
          ) rotation (
              .clk(clk), .advance(advance), .digit(digit), .system(systems[2*(i+WAIT)+:2]),
              .vector_in(vector_in), .vector_out(vector_out)
          );
        end

        sa_radix4_pipeline_scaling #(.N(N), .WIDTH(WIDTH), .REDUNDANT(REDUNDANT)) scaling (
            .clk(clk), .advance(advance), .odd(odd), .system(systems[2*ROTATION_ROWS+:2]),
            .vector_in(g_rotation[ROTATIONS-1].vector_out), .vector_out(scaled)
        );

        // Into the datapath's form, and out of it with the one rounding.
        for (i = 0; i < 2; i = i + 1) begin : g_component
          localparam [WIDTH-1:0] HALF = 1 << (GUARD - 1);
          wire negative = turned[N*i+N-1];
          wire [WIDTH-2:0] rest = {negative, turned[N*i+:N], {GUARD{1'b0}}};
          wire [WIDTH-1:0] total;
          if (REDUNDANT != 0) begin : g_signed_digit
            assign entered[BITS*i+:BITS] = {negative, {WIDTH{1'b0}}, rest};
            assign total = scaled[BITS*i+:WIDTH] - scaled[BITS*i+WIDTH+:WIDTH] + HALF;
          end else begin : g_binary
            assign entered[BITS*i+:BITS] = {negative, rest};
            assign total = scaled[BITS*i+:WIDTH] + HALF;
          end
          wire unused = &total[GUARD-1:0];
          sa_delay #(.WIDTH(N + 2)) result (
              .clk(clk), .enable(advance), .d(total[WIDTH-1:GUARD]), .q(rounded[(N+2)*i+:N+2])
          );
        end
        assign {out_y, out_x} = rounded;
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
