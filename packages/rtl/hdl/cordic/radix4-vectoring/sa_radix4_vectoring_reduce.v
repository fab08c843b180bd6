`default_nettype none
// Range reduction. The load cycle turns the vector into the right half-plane. In the start cycle x and y are
// normalised so that one of them is 1/2 or more, which the short digit selection relies on.
module sa_radix4_vectoring_reduce #(
    parameter integer N = 16
) (
    input  wire                 clk,
    input  wire                 load,
    input  wire                 start,
    input  wire [        N-1:0] in_x,
    input  wire [        N-1:0] in_y,
    output wire [        N-1:0] x,           // unsigned, up to 1
    output wire [          N:0] y,           // signed, -1 to 1
    output reg                  reversed,    // the vector was turned by half a turn
    output reg                  from_below,  // its y was negative
    output reg  [$clog2(N)-1:0] shift,       // this and is_zero hold from the start cycle to the next one
    output reg                  is_zero
);
  localparam integer SHIFT_BITS = $clog2(N);

  wire [N-1:0] x_turned;
  wire [N:0] y_turned;
  reg [N-1:0] x_held;
  reg [N:0] y_held;
  sa_negate #(.WIDTH(N)) turn_x (.value(in_x), .negate(in_x[N-1]), .result(x_turned));
  sa_negate #(.WIDTH(N + 1)) turn_y (.value({in_y[N-1], in_y}), .negate(in_x[N-1]), .result(y_turned));

  wire [N-1:0] occupied = x_held | y_held[N-1:0] ^ {N{y_held[N]}};

  // A tree of leading-zero counts. The 1 at the bottom stops the shift where it would push out the sign of y.
  localparam integer LEAVES = 1 << SHIFT_BITS;
  wire [N+LEAVES-1:0] padded = {|occupied[N-1:N-2], occupied[N-3:0], {(LEAVES + 1) {1'b1}}};
  genvar node;
  generate
    for (node = 1; node < 2 * LEAVES; node = node + 1) begin : g_node
      wire any;
      wire [SHIFT_BITS-1:0] zeros;
      if (node >= LEAVES) begin : g_leaf
        localparam integer ABOVE = node - LEAVES;
        assign {any, zeros} = {padded[N+LEAVES-1-ABOVE], ABOVE[SHIFT_BITS-1:0]};
      end else begin : g_fork
        assign any   = g_node[2*node].any || g_node[2*node+1].any;
        assign zeros = g_node[2*node].any ? g_node[2*node].zeros : g_node[2*node+1].zeros;
      end
    end

    // The top bits of the count are ready first, so the largest stride comes first.
    for (node = 0; node <= SHIFT_BITS; node = node + 1) begin : g_level
      wire [N-1:0] x_level, y_level;
      if (node == 0) begin : g_given
        assign {x_level, y_level} = {x_held, y_held[N-1:0]};
      end else begin : g_shifted
        wire moves = g_node[1].zeros[SHIFT_BITS-node];
        assign x_level = moves ? g_level[node-1].x_level << (LEAVES >> node) : g_level[node-1].x_level;
        assign y_level = moves ? g_level[node-1].y_level << (LEAVES >> node) : g_level[node-1].y_level;
      end
    end
  endgenerate
  wire unused = &{padded, g_node[1].any};

  assign x = g_level[SHIFT_BITS].x_level;
  assign y = {y_held[N], g_level[SHIFT_BITS].y_level};

  always @(posedge clk) begin
    if (load) {x_held, y_held, reversed, from_below} <= {x_turned, y_turned, in_x[N-1], in_y[N-1]};
    if (start) {shift, is_zero} <= {g_node[1].zeros, occupied == 0 && !y_held[N]};
  end
endmodule
`default_nettype wire
