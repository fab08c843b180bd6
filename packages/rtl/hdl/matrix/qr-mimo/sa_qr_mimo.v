`default_nettype none
// QR decomposition of a complex DIM x DIM channel matrix, on a linear array of master and slave CORDIC units.
// After M. Ren's thesis, Georgia Tech, 2013. Pins are named by row and column; leave those beyond DIM open.
// An entry is {im, re}, each signed with 5 integer and FRAC fraction bits. R's diagonal is real and not negative.
// qh is Q's conjugate transpose. When SORTED, column k of QR is column out_p<k> of H.
`ifdef VERILATOR
`verilator_config
lint_off -rule PINMISSING -file "*" -match "*pin: 'in_h??'*"
lint_off -rule PINMISSING -file "*" -match "*pin: 'out_r??'*"
lint_off -rule PINMISSING -file "*" -match "*pin: 'out_qh??'*"
lint_off -rule PINMISSING -file "*" -match "*pin: 'out_p?'*"
`verilog
`endif
module sa_qr_mimo #(
    parameter integer DIM    = 4,
    parameter integer FRAC   = DIM > 4 ? 12 : DIM + 6,
    parameter integer SORTED = 0
) (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [2*FRAC+9:0]
        in_h00, in_h01, in_h02, in_h03, in_h04, in_h05, in_h06, in_h07,
        in_h10, in_h11, in_h12, in_h13, in_h14, in_h15, in_h16, in_h17,
        in_h20, in_h21, in_h22, in_h23, in_h24, in_h25, in_h26, in_h27,
        in_h30, in_h31, in_h32, in_h33, in_h34, in_h35, in_h36, in_h37,
        in_h40, in_h41, in_h42, in_h43, in_h44, in_h45, in_h46, in_h47,
        in_h50, in_h51, in_h52, in_h53, in_h54, in_h55, in_h56, in_h57,
        in_h60, in_h61, in_h62, in_h63, in_h64, in_h65, in_h66, in_h67,
        in_h70, in_h71, in_h72, in_h73, in_h74, in_h75, in_h76, in_h77,
    output wire out_valid,
    input  wire out_ready,
    output wire [FRAC+4:0]
        out_r00, out_r11, out_r22, out_r33, out_r44, out_r55, out_r66, out_r77,
    output wire [2*FRAC+9:0]
        out_r01, out_r02, out_r03, out_r04, out_r05, out_r06, out_r07,
        out_r12, out_r13, out_r14, out_r15, out_r16, out_r17,
        out_r23, out_r24, out_r25, out_r26, out_r27,
        out_r34, out_r35, out_r36, out_r37,
        out_r45, out_r46, out_r47,
        out_r56, out_r57,
        out_r67,
        out_qh00, out_qh01, out_qh02, out_qh03, out_qh04, out_qh05, out_qh06, out_qh07,
        out_qh10, out_qh11, out_qh12, out_qh13, out_qh14, out_qh15, out_qh16, out_qh17,
        out_qh20, out_qh21, out_qh22, out_qh23, out_qh24, out_qh25, out_qh26, out_qh27,
        out_qh30, out_qh31, out_qh32, out_qh33, out_qh34, out_qh35, out_qh36, out_qh37,
        out_qh40, out_qh41, out_qh42, out_qh43, out_qh44, out_qh45, out_qh46, out_qh47,
        out_qh50, out_qh51, out_qh52, out_qh53, out_qh54, out_qh55, out_qh56, out_qh57,
        out_qh60, out_qh61, out_qh62, out_qh63, out_qh64, out_qh65, out_qh66, out_qh67,
        out_qh70, out_qh71, out_qh72, out_qh73, out_qh74, out_qh75, out_qh76, out_qh77,
    output wire [2:0]
        out_p0, out_p1, out_p2, out_p3, out_p4, out_p5, out_p6, out_p7,
    output wire out_overflow  // a column is too long
);
  localparam integer W = FRAC + 5, E = 2 * W;

  // All by columns.
  wire [64*E-1:0] h_pins = {
    in_h77, in_h67, in_h57, in_h47, in_h37, in_h27, in_h17, in_h07,
    in_h76, in_h66, in_h56, in_h46, in_h36, in_h26, in_h16, in_h06,
    in_h75, in_h65, in_h55, in_h45, in_h35, in_h25, in_h15, in_h05,
    in_h74, in_h64, in_h54, in_h44, in_h34, in_h24, in_h14, in_h04,
    in_h73, in_h63, in_h53, in_h43, in_h33, in_h23, in_h13, in_h03,
    in_h72, in_h62, in_h52, in_h42, in_h32, in_h22, in_h12, in_h02,
    in_h71, in_h61, in_h51, in_h41, in_h31, in_h21, in_h11, in_h01,
    in_h70, in_h60, in_h50, in_h40, in_h30, in_h20, in_h10, in_h00
  };
  wire [64*E-1:0] r_pins, qh_pins;
  wire [23:0] p_pins;
  wire unused = &{h_pins, r_pins};
  assign out_r00 = r_pins[0*E+:0*E+W];
  assign {out_r11, out_r01} = r_pins[8*E+:1*E+W];
  assign {out_r22, out_r12, out_r02} = r_pins[16*E+:2*E+W];
  assign {out_r33, out_r23, out_r13, out_r03} = r_pins[24*E+:3*E+W];
  assign {out_r44, out_r34, out_r24, out_r14, out_r04} = r_pins[32*E+:4*E+W];
  assign {out_r55, out_r45, out_r35, out_r25, out_r15, out_r05} = r_pins[40*E+:5*E+W];
  assign {out_r66, out_r56, out_r46, out_r36, out_r26, out_r16, out_r06} = r_pins[48*E+:6*E+W];
  assign {out_r77, out_r67, out_r57, out_r47, out_r37, out_r27, out_r17, out_r07} = r_pins[56*E+:7*E+W];
  assign {
    out_qh77, out_qh67, out_qh57, out_qh47, out_qh37, out_qh27, out_qh17, out_qh07,
    out_qh76, out_qh66, out_qh56, out_qh46, out_qh36, out_qh26, out_qh16, out_qh06,
    out_qh75, out_qh65, out_qh55, out_qh45, out_qh35, out_qh25, out_qh15, out_qh05,
    out_qh74, out_qh64, out_qh54, out_qh44, out_qh34, out_qh24, out_qh14, out_qh04,
    out_qh73, out_qh63, out_qh53, out_qh43, out_qh33, out_qh23, out_qh13, out_qh03,
    out_qh72, out_qh62, out_qh52, out_qh42, out_qh32, out_qh22, out_qh12, out_qh02,
    out_qh71, out_qh61, out_qh51, out_qh41, out_qh31, out_qh21, out_qh11, out_qh01,
    out_qh70, out_qh60, out_qh50, out_qh40, out_qh30, out_qh20, out_qh10, out_qh00
  } = qh_pins;
  assign {out_p7, out_p6, out_p5, out_p4, out_p3, out_p2, out_p1, out_p0} = p_pins;

  generate
    case (1'b1)
      DIM < 2 || DIM > 8: begin : g_stop DIM_must_be_2_to_8 stop (); end
      FRAC < 8 || FRAC > 13: begin : g_stop FRAC_must_be_8_to_13 stop (); end
      SORTED < 0 || SORTED > 1: begin : g_stop SORTED_must_be_0_to_1 stop (); end
      default: begin : g_core
        wire start, finish;
        wire [DIM*DIM*E-1:0] h, r, qh;
        wire [DIM*3-1:0] order;

        sa_one_at_a_time handshake (
            .clk(clk), .rst(rst), .start(start), .finish(finish),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );
        sa_qr_mimo_array #(.DIM(DIM), .FRAC(FRAC), .SORTED(SORTED)) array (
            .clk(clk), .rst(rst), .start(start), .h(h),
            .finish(finish), .r(r), .qh(qh), .order(order), .overflow(out_overflow)
        );

        sa_matrix_resize #(.WIDTH(E), .FROM(8), .TO(DIM)) h_corner (.matrix(h_pins), .resized(h));
        sa_matrix_resize #(.WIDTH(E), .FROM(DIM), .TO(8)) r_corner (.matrix(r), .resized(r_pins));
        sa_matrix_resize #(.WIDTH(E), .FROM(DIM), .TO(8)) qh_corner (.matrix(qh), .resized(qh_pins));
        sa_matrix_resize #(.WIDTH(3), .FROM(DIM), .TO(8), .LINES(1)) p_corner (.matrix(order), .resized(p_pins));
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
