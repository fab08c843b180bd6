`default_nettype none
// Singular value decomposition A = U S V' of a real P x P matrix, by two-sided Jacobi rotations on a CORDIC mesh.
// After K. Kota's thesis, Rice University. Pins are named by row and column; leave those beyond P open.
// In: signed, 15 fraction bits, 2-norm at most 1. Out: s unsigned, 15 fraction bits, largest first; U and V signed, 14.
`ifdef VERILATOR
`verilator_config
lint_off -rule PINMISSING -file "*" -match "*pin: 'in_a??'*"
lint_off -rule PINMISSING -file "*" -match "*pin: 'out_s?'*"
lint_off -rule PINMISSING -file "*" -match "*pin: 'out_u??'*"
lint_off -rule PINMISSING -file "*" -match "*pin: 'out_v??'*"
`verilog
`endif
module sa_svd #(
    parameter integer P       = 4,  // 2, 4, 6 or 8
    parameter integer VECTORS = 1   // 0: singular values alone
) (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [15:0]
        in_a00, in_a01, in_a02, in_a03, in_a04, in_a05, in_a06, in_a07,
        in_a10, in_a11, in_a12, in_a13, in_a14, in_a15, in_a16, in_a17,
        in_a20, in_a21, in_a22, in_a23, in_a24, in_a25, in_a26, in_a27,
        in_a30, in_a31, in_a32, in_a33, in_a34, in_a35, in_a36, in_a37,
        in_a40, in_a41, in_a42, in_a43, in_a44, in_a45, in_a46, in_a47,
        in_a50, in_a51, in_a52, in_a53, in_a54, in_a55, in_a56, in_a57,
        in_a60, in_a61, in_a62, in_a63, in_a64, in_a65, in_a66, in_a67,
        in_a70, in_a71, in_a72, in_a73, in_a74, in_a75, in_a76, in_a77,
    output wire out_valid,
    input  wire out_ready,
    output wire [15:0]
        out_s0, out_s1, out_s2, out_s3, out_s4, out_s5, out_s6, out_s7,
        out_u00, out_u01, out_u02, out_u03, out_u04, out_u05, out_u06, out_u07,
        out_u10, out_u11, out_u12, out_u13, out_u14, out_u15, out_u16, out_u17,
        out_u20, out_u21, out_u22, out_u23, out_u24, out_u25, out_u26, out_u27,
        out_u30, out_u31, out_u32, out_u33, out_u34, out_u35, out_u36, out_u37,
        out_u40, out_u41, out_u42, out_u43, out_u44, out_u45, out_u46, out_u47,
        out_u50, out_u51, out_u52, out_u53, out_u54, out_u55, out_u56, out_u57,
        out_u60, out_u61, out_u62, out_u63, out_u64, out_u65, out_u66, out_u67,
        out_u70, out_u71, out_u72, out_u73, out_u74, out_u75, out_u76, out_u77,
        out_v00, out_v01, out_v02, out_v03, out_v04, out_v05, out_v06, out_v07,
        out_v10, out_v11, out_v12, out_v13, out_v14, out_v15, out_v16, out_v17,
        out_v20, out_v21, out_v22, out_v23, out_v24, out_v25, out_v26, out_v27,
        out_v30, out_v31, out_v32, out_v33, out_v34, out_v35, out_v36, out_v37,
        out_v40, out_v41, out_v42, out_v43, out_v44, out_v45, out_v46, out_v47,
        out_v50, out_v51, out_v52, out_v53, out_v54, out_v55, out_v56, out_v57,
        out_v60, out_v61, out_v62, out_v63, out_v64, out_v65, out_v66, out_v67,
        out_v70, out_v71, out_v72, out_v73, out_v74, out_v75, out_v76, out_v77,
    output wire out_overflow  // the 2-norm is too large
);
  localparam integer F = 20, W = F + 3;
  localparam integer SWEEPS = P == 2 ? 1 : P == 4 ? 6 : 8;

  wire [64*16-1:0] a_pins = {
    in_a77, in_a76, in_a75, in_a74, in_a73, in_a72, in_a71, in_a70,
    in_a67, in_a66, in_a65, in_a64, in_a63, in_a62, in_a61, in_a60,
    in_a57, in_a56, in_a55, in_a54, in_a53, in_a52, in_a51, in_a50,
    in_a47, in_a46, in_a45, in_a44, in_a43, in_a42, in_a41, in_a40,
    in_a37, in_a36, in_a35, in_a34, in_a33, in_a32, in_a31, in_a30,
    in_a27, in_a26, in_a25, in_a24, in_a23, in_a22, in_a21, in_a20,
    in_a17, in_a16, in_a15, in_a14, in_a13, in_a12, in_a11, in_a10,
    in_a07, in_a06, in_a05, in_a04, in_a03, in_a02, in_a01, in_a00
  };
  wire [8*16-1:0] s_pins;
  wire [64*16-1:0] u_pins, v_pins;  // by columns
  wire unused = &a_pins;
  assign {out_s7, out_s6, out_s5, out_s4, out_s3, out_s2, out_s1, out_s0} = s_pins;
  assign {
    out_u77, out_u67, out_u57, out_u47, out_u37, out_u27, out_u17, out_u07,
    out_u76, out_u66, out_u56, out_u46, out_u36, out_u26, out_u16, out_u06,
    out_u75, out_u65, out_u55, out_u45, out_u35, out_u25, out_u15, out_u05,
    out_u74, out_u64, out_u54, out_u44, out_u34, out_u24, out_u14, out_u04,
    out_u73, out_u63, out_u53, out_u43, out_u33, out_u23, out_u13, out_u03,
    out_u72, out_u62, out_u52, out_u42, out_u32, out_u22, out_u12, out_u02,
    out_u71, out_u61, out_u51, out_u41, out_u31, out_u21, out_u11, out_u01,
    out_u70, out_u60, out_u50, out_u40, out_u30, out_u20, out_u10, out_u00
  } = u_pins;
  assign {
    out_v77, out_v67, out_v57, out_v47, out_v37, out_v27, out_v17, out_v07,
    out_v76, out_v66, out_v56, out_v46, out_v36, out_v26, out_v16, out_v06,
    out_v75, out_v65, out_v55, out_v45, out_v35, out_v25, out_v15, out_v05,
    out_v74, out_v64, out_v54, out_v44, out_v34, out_v24, out_v14, out_v04,
    out_v73, out_v63, out_v53, out_v43, out_v33, out_v23, out_v13, out_v03,
    out_v72, out_v62, out_v52, out_v42, out_v32, out_v22, out_v12, out_v02,
    out_v71, out_v61, out_v51, out_v41, out_v31, out_v21, out_v11, out_v01,
    out_v70, out_v60, out_v50, out_v40, out_v30, out_v20, out_v10, out_v00
  } = v_pins;

  generate
    case (1'b1)
      P < 2 || P > 8: begin : g_stop P_must_be_2_to_8 stop (); end
      P % 2 != 0: begin : g_stop P_must_be_even stop (); end
      VECTORS < 0 || VECTORS > 1: begin : g_stop VECTORS_must_be_0_to_1 stop (); end
      default: begin : g_core
        wire start, converged, finish, wrapped, too_large;
        wire [P*P*16-1:0] a, u, v;
        wire [P*16-1:0] s;
        wire [P*W-1:0] diagonal;
        wire [P*P*W-1:0] raw_u, raw_v;
        assign out_overflow = wrapped || too_large;

        sa_one_at_a_time handshake (
            .clk(clk), .rst(rst), .start(start), .finish(finish),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );
        sa_svd_mesh #(.P(P), .F(F), .BLOCKS(VECTORS != 0 ? 3 : 1), .SWEEPS(SWEEPS)) mesh (
            .clk(clk), .rst(rst), .start(start), .a(a),
            .finish(converged), .diagonal(diagonal), .u(raw_u), .v(raw_v), .overflow(wrapped)
        );
        sa_svd_sorter #(.P(P), .F(F)) sorter (
            .clk(clk), .rst(rst), .start(converged), .diagonal(diagonal), .u_in(raw_u), .v_in(raw_v),
            .finish(finish), .s(s), .u(u), .v(v), .too_large(too_large)
        );

        sa_matrix_resize #(.WIDTH(16), .FROM(8), .TO(P)) a_corner (.matrix(a_pins), .resized(a));
        sa_matrix_resize #(.WIDTH(16), .FROM(P), .TO(8), .LINES(1)) s_corner (.matrix(s), .resized(s_pins));
        sa_matrix_resize #(.WIDTH(16), .FROM(P), .TO(8)) u_corner (.matrix(u), .resized(u_pins));
        sa_matrix_resize #(.WIDTH(16), .FROM(P), .TO(8)) v_corner (.matrix(v), .resized(v_pins));
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
