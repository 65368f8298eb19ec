// Two sliding histograms, and the integer KLD between them.
// Latency in clocks: 11.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_divergence (
  input  wire         clk,
  input  wire         rst,
  input  wire [3:0]   test_in,
  input  wire [3:0]   test_out,
  input  wire [3:0]   ref_in,
  input  wire [3:0]   ref_out,
  input  wire         valid,
  input  wire [12:0]  window,
  output wire [27:0]  sum
);

  wire [12:0] test_count0;
  wire [12:0] test_count1;
  wire [12:0] test_count2;
  wire [12:0] test_count3;
  wire [12:0] test_count4;
  wire [12:0] test_count5;
  wire [12:0] test_count6;
  wire [12:0] test_count7;
  wire [12:0] test_count8;
  wire [12:0] test_count9;
  wire [12:0] test_count10;
  wire [12:0] test_count11;
  wire [12:0] test_count12;
  wire [12:0] test_count13;
  wire [12:0] test_count14;
  wire [12:0] test_count15;
  tw_kld_histogram u_test (
    .clk(clk),
    .rst(rst),
    .valid(valid),
    .entering(test_in),
    .leaving(test_out),
    .window(window),
    .count0(test_count0),
    .count1(test_count1),
    .count2(test_count2),
    .count3(test_count3),
    .count4(test_count4),
    .count5(test_count5),
    .count6(test_count6),
    .count7(test_count7),
    .count8(test_count8),
    .count9(test_count9),
    .count10(test_count10),
    .count11(test_count11),
    .count12(test_count12),
    .count13(test_count13),
    .count14(test_count14),
    .count15(test_count15)
  );
  wire [12:0] reference_count0;
  wire [12:0] reference_count1;
  wire [12:0] reference_count2;
  wire [12:0] reference_count3;
  wire [12:0] reference_count4;
  wire [12:0] reference_count5;
  wire [12:0] reference_count6;
  wire [12:0] reference_count7;
  wire [12:0] reference_count8;
  wire [12:0] reference_count9;
  wire [12:0] reference_count10;
  wire [12:0] reference_count11;
  wire [12:0] reference_count12;
  wire [12:0] reference_count13;
  wire [12:0] reference_count14;
  wire [12:0] reference_count15;
  tw_kld_histogram u_reference (
    .clk(clk),
    .rst(rst),
    .valid(valid),
    .entering(ref_in),
    .leaving(ref_out),
    .window(window),
    .count0(reference_count0),
    .count1(reference_count1),
    .count2(reference_count2),
    .count3(reference_count3),
    .count4(reference_count4),
    .count5(reference_count5),
    .count6(reference_count6),
    .count7(reference_count7),
    .count8(reference_count8),
    .count9(reference_count9),
    .count10(reference_count10),
    .count11(reference_count11),
    .count12(reference_count12),
    .count13(reference_count13),
    .count14(reference_count14),
    .count15(reference_count15)
  );
  wire [12:0] c_test_in_chosen;
  tw_kld_selector u_c_test_in (
    .clk(clk),
    .index(test_in),
    .choice0(test_count0),
    .choice1(test_count1),
    .choice2(test_count2),
    .choice3(test_count3),
    .choice4(test_count4),
    .choice5(test_count5),
    .choice6(test_count6),
    .choice7(test_count7),
    .choice8(test_count8),
    .choice9(test_count9),
    .choice10(test_count10),
    .choice11(test_count11),
    .choice12(test_count12),
    .choice13(test_count13),
    .choice14(test_count14),
    .choice15(test_count15),
    .chosen(c_test_in_chosen)
  );
  wire [12:0] d_test_in_chosen;
  tw_kld_selector u_d_test_in (
    .clk(clk),
    .index(test_in),
    .choice0(reference_count0),
    .choice1(reference_count1),
    .choice2(reference_count2),
    .choice3(reference_count3),
    .choice4(reference_count4),
    .choice5(reference_count5),
    .choice6(reference_count6),
    .choice7(reference_count7),
    .choice8(reference_count8),
    .choice9(reference_count9),
    .choice10(reference_count10),
    .choice11(reference_count11),
    .choice12(reference_count12),
    .choice13(reference_count13),
    .choice14(reference_count14),
    .choice15(reference_count15),
    .chosen(d_test_in_chosen)
  );
  wire [15:0] test_gain_g_entry;
  tw_kld_weighted_log_step_table u_test_gain_g (
    .clk(clk),
    .count(c_test_in_chosen),
    .entry(test_gain_g_entry)
  );
  wire [13:0] test_gain_l_entry;
  tw_kld_log_table u_test_gain_l (
    .clk(clk),
    .count(d_test_in_chosen),
    .entry(test_gain_l_entry)
  );
  reg [16:0] test_gain;  // stage 6
  always @(posedge clk) test_gain <= {1'b0, test_gain_g_entry} - {2'd0, test_gain_l_entry, 1'b0};
  wire [12:0] c_test_out_chosen;
  tw_kld_selector_c_test_out u_c_test_out (
    .clk(clk),
    .index(test_out),
    .choice0(test_count0),
    .choice1(test_count1),
    .choice2(test_count2),
    .choice3(test_count3),
    .choice4(test_count4),
    .choice5(test_count5),
    .choice6(test_count6),
    .choice7(test_count7),
    .choice8(test_count8),
    .choice9(test_count9),
    .choice10(test_count10),
    .choice11(test_count11),
    .choice12(test_count12),
    .choice13(test_count13),
    .choice14(test_count14),
    .choice15(test_count15),
    .chosen(c_test_out_chosen)
  );
  wire [12:0] d_test_out_chosen;
  tw_kld_selector u_d_test_out (
    .clk(clk),
    .index(test_out),
    .choice0(reference_count0),
    .choice1(reference_count1),
    .choice2(reference_count2),
    .choice3(reference_count3),
    .choice4(reference_count4),
    .choice5(reference_count5),
    .choice6(reference_count6),
    .choice7(reference_count7),
    .choice8(reference_count8),
    .choice9(reference_count9),
    .choice10(reference_count10),
    .choice11(reference_count11),
    .choice12(reference_count12),
    .choice13(reference_count13),
    .choice14(reference_count14),
    .choice15(reference_count15),
    .chosen(d_test_out_chosen)
  );
  wire [15:0] test_loss_g_entry;
  tw_kld_weighted_log_step_table u_test_loss_g (
    .clk(clk),
    .count(c_test_out_chosen),
    .entry(test_loss_g_entry)
  );
  wire [13:0] test_loss_l_entry;
  tw_kld_log_table u_test_loss_l (
    .clk(clk),
    .count(d_test_out_chosen),
    .entry(test_loss_l_entry)
  );
  wire [14:0] test_loss_t = {test_loss_l_entry, 1'b0};
  reg [14:0] test_loss_t_q1;  // stage 6
  always @(posedge clk) test_loss_t_q1 <= test_loss_t;
  reg [16:0] test_loss;  // stage 7
  always @(posedge clk) test_loss <= {1'b0, test_loss_g_entry} - {2'd0, test_loss_t_q1};
  wire [12:0] c_ref_in_chosen;
  tw_kld_selector_c_test_out u_c_ref_in (
    .clk(clk),
    .index(ref_in),
    .choice0(test_count0),
    .choice1(test_count1),
    .choice2(test_count2),
    .choice3(test_count3),
    .choice4(test_count4),
    .choice5(test_count5),
    .choice6(test_count6),
    .choice7(test_count7),
    .choice8(test_count8),
    .choice9(test_count9),
    .choice10(test_count10),
    .choice11(test_count11),
    .choice12(test_count12),
    .choice13(test_count13),
    .choice14(test_count14),
    .choice15(test_count15),
    .chosen(c_ref_in_chosen)
  );
  wire [12:0] d_ref_in_chosen;
  tw_kld_selector u_d_ref_in (
    .clk(clk),
    .index(ref_in),
    .choice0(reference_count0),
    .choice1(reference_count1),
    .choice2(reference_count2),
    .choice3(reference_count3),
    .choice4(reference_count4),
    .choice5(reference_count5),
    .choice6(reference_count6),
    .choice7(reference_count7),
    .choice8(reference_count8),
    .choice9(reference_count9),
    .choice10(reference_count10),
    .choice11(reference_count11),
    .choice12(reference_count12),
    .choice13(reference_count13),
    .choice14(reference_count14),
    .choice15(reference_count15),
    .chosen(d_ref_in_chosen)
  );
  wire [10:0] ref_gain_d_entry;
  tw_kld_log_step_table u_ref_gain_d (
    .clk(clk),
    .count(d_ref_in_chosen),
    .entry(ref_gain_d_entry)
  );
  wire [13:0] ref_gain_b_t = {c_ref_in_chosen, 1'b1};
  reg [13:0] ref_gain_b_t_q1;  // stage 5
  always @(posedge clk) ref_gain_b_t_q1 <= ref_gain_b_t;
  wire [23:0] ref_gain_product;
  tw_kld_multiplier_ref_gain u_ref_gain (
    .clk(clk),
    .a(ref_gain_d_entry),
    .b(ref_gain_b_t_q1),
    .product(ref_gain_product)
  );
  wire [12:0] c_ref_out_chosen;
  tw_kld_selector_c_test_out u_c_ref_out (
    .clk(clk),
    .index(ref_out),
    .choice0(test_count0),
    .choice1(test_count1),
    .choice2(test_count2),
    .choice3(test_count3),
    .choice4(test_count4),
    .choice5(test_count5),
    .choice6(test_count6),
    .choice7(test_count7),
    .choice8(test_count8),
    .choice9(test_count9),
    .choice10(test_count10),
    .choice11(test_count11),
    .choice12(test_count12),
    .choice13(test_count13),
    .choice14(test_count14),
    .choice15(test_count15),
    .chosen(c_ref_out_chosen)
  );
  wire [12:0] d_ref_out_chosen;
  tw_kld_selector_c_test_out u_d_ref_out (
    .clk(clk),
    .index(ref_out),
    .choice0(reference_count0),
    .choice1(reference_count1),
    .choice2(reference_count2),
    .choice3(reference_count3),
    .choice4(reference_count4),
    .choice5(reference_count5),
    .choice6(reference_count6),
    .choice7(reference_count7),
    .choice8(reference_count8),
    .choice9(reference_count9),
    .choice10(reference_count10),
    .choice11(reference_count11),
    .choice12(reference_count12),
    .choice13(reference_count13),
    .choice14(reference_count14),
    .choice15(reference_count15),
    .chosen(d_ref_out_chosen)
  );
  wire [10:0] ref_loss_d_entry;
  tw_kld_log_step_table u_ref_loss_d (
    .clk(clk),
    .count(d_ref_out_chosen),
    .entry(ref_loss_d_entry)
  );
  wire [13:0] ref_loss_b_t = {c_ref_out_chosen, 1'b1};
  reg [13:0] ref_loss_b_t_q1;  // stage 5
  always @(posedge clk) ref_loss_b_t_q1 <= ref_loss_b_t;
  reg [13:0] ref_loss_b_t_q2;  // stage 6
  always @(posedge clk) ref_loss_b_t_q2 <= ref_loss_b_t_q1;
  wire [23:0] ref_loss_product;
  tw_kld_multiplier_ref_gain u_ref_loss (
    .clk(clk),
    .a(ref_loss_d_entry),
    .b(ref_loss_b_t_q2),
    .product(ref_loss_product)
  );
  reg [16:0] test_gain_q1;  // stage 7
  always @(posedge clk) test_gain_q1 <= test_gain;
  reg [16:0] test_change;  // stage 8
  always @(posedge clk) test_change <= test_gain_q1 - test_loss;
  reg [23:0] ref_gain_product_q1;  // stage 8
  always @(posedge clk) ref_gain_product_q1 <= ref_gain_product;
  reg [24:0] ref_change;  // stage 9
  always @(posedge clk) ref_change <= {1'b0, ref_loss_product} - {1'b0, ref_gain_product_q1};
  reg [16:0] test_change_q1;  // stage 9
  always @(posedge clk) test_change_q1 <= test_change;
  reg [24:0] change;  // stage 10
  always @(posedge clk) change <= ref_change + {{8{test_change_q1[16]}}, test_change_q1};
  reg [27:0] total;  // stage 10
  reg valid_q1;  // stage 1
  always @(posedge clk)
    if (rst) valid_q1 <= 1'b0;
    else valid_q1 <= valid;
  reg valid_q2;  // stage 2
  always @(posedge clk)
    if (rst) valid_q2 <= 1'b0;
    else valid_q2 <= valid_q1;
  reg valid_q3;  // stage 3
  always @(posedge clk)
    if (rst) valid_q3 <= 1'b0;
    else valid_q3 <= valid_q2;
  reg valid_q4;  // stage 4
  always @(posedge clk)
    if (rst) valid_q4 <= 1'b0;
    else valid_q4 <= valid_q3;
  reg valid_q5;  // stage 5
  always @(posedge clk)
    if (rst) valid_q5 <= 1'b0;
    else valid_q5 <= valid_q4;
  reg valid_q6;  // stage 6
  always @(posedge clk)
    if (rst) valid_q6 <= 1'b0;
    else valid_q6 <= valid_q5;
  reg valid_q7;  // stage 7
  always @(posedge clk)
    if (rst) valid_q7 <= 1'b0;
    else valid_q7 <= valid_q6;
  reg valid_q8;  // stage 8
  always @(posedge clk)
    if (rst) valid_q8 <= 1'b0;
    else valid_q8 <= valid_q7;
  reg valid_q9;  // stage 9
  always @(posedge clk)
    if (rst) valid_q9 <= 1'b0;
    else valid_q9 <= valid_q8;
  reg valid_q10;  // stage 10
  always @(posedge clk)
    if (rst) valid_q10 <= 1'b0;
    else valid_q10 <= valid_q9;
  always @(posedge clk)
    if (rst) total <= 28'd0;
    else if (valid_q10) total <= total + {{3{change[24]}}, change};
  assign sum = total;

endmodule

`default_nettype wire
