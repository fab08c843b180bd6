// The bits of the one-hot phase of an array step. Include inside a module.
localparam integer PAIR = 0;  // diagonal cells load (b, c) and (d, a)
localparam integer SUM = 1;  // a micro-rotation of shift 0 makes their sums and differences
localparam integer CROSS = 2;  // the modules trade a word, and hold (d + a, c - b) and (d - a, c + b)
localparam integer VECTOR = 3;  // two arctangents
localparam integer SPREAD = 4;  // the angles travel along rows and columns
localparam integer LOAD = 5;  // from here on once each for A, U and V
localparam integer LEFT = 6;
localparam integer TRANSPOSE = 7;
localparam integer RIGHT = 8;
localparam integer SCALE = 9;
localparam integer EXCHANGE = 10;
