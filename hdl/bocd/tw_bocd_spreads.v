// Each run's spread: the sum over its pairs of 6 (a - b)^2 + floor.
// Latency in clocks: 9.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_spreads (
  input  wire         clk,
  input  wire         rst,
  input  wire         valid,
  input  wire         first,
  input  wire         last,
  input  wire [6:0]   n,
  input  wire [2:0]   model,
  input  wire         fresh,
  input  wire [15:0]  datum,
  input  wire [31:0]  noise_floor,
  output wire [15:0]  oldest,
  output wire [45:0]  spread
);

  (* no_rw_check *)
  reg [15:0] history [0:511];
  wire [8:0] history_address = {model, n[5:0]};
  reg [15:0] history_fetched;
  reg [15:0] history_found;  // stage 1
  always @(posedge clk) history_found <= history_fetched;
  reg first_q1;  // stage 1
  always @(posedge clk)
    if (rst) first_q1 <= 1'b0;
    else first_q1 <= first;
  reg [15:0] datum_q1;  // stage 1
  always @(posedge clk) datum_q1 <= datum;
  reg [15:0] member;  // stage 2
  always @(posedge clk) member <= first_q1 ? datum_q1 : history_found;
  wire history_kept = valid & ~last;
  reg history_kept_q1;  // stage 1
  always @(posedge clk)
    if (rst) history_kept_q1 <= 1'b0;
    else history_kept_q1 <= history_kept;
  reg history_kept_q2;  // stage 2
  always @(posedge clk)
    if (rst) history_kept_q2 <= 1'b0;
    else history_kept_q2 <= history_kept_q1;
  reg [8:0] history_address_q1;  // stage 1
  always @(posedge clk) history_address_q1 <= history_address;
  reg [8:0] history_address_q2;  // stage 2
  always @(posedge clk) history_address_q2 <= history_address_q1;
  always @(posedge clk)
    if (history_kept_q2) history[history_address_q2] <= member;
  always @(posedge clk) begin
    history_fetched <= history[history_address];
`ifndef SYNTHESIS
    if ((history_kept_q2) && (history_address_q2) == (history_address)) history_fetched <= 16'bx;  // undefined in block RAM
`endif
  end
  reg [16:0] up;  // stage 2
  always @(posedge clk) up <= {1'b0, datum_q1} - {1'b0, history_found};
  reg [16:0] down;  // stage 2
  always @(posedge clk) down <= {1'b0, history_found} - {1'b0, datum_q1};
  reg [15:0] distance;  // stage 3
  always @(posedge clk) distance <= up[16] ? down[15:0] : up[15:0];
  wire [31:0] squarer_square;
  tw_bocd_squarer u_squarer (
    .clk(clk),
    .a(distance),
    .square(squarer_square)
  );
  reg [33:0] thrice;  // stage 6
  always @(posedge clk) thrice <= {2'd0, squarer_square} + {1'b0, squarer_square, 1'b0};
  reg [34:0] pair;  // stage 7
  always @(posedge clk) pair <= {thrice, 1'b0} + {3'd0, noise_floor};
  reg [40:0] new_pairs;  // stage 7
  reg first_q2;  // stage 2
  always @(posedge clk)
    if (rst) first_q2 <= 1'b0;
    else first_q2 <= first_q1;
  reg first_q3;  // stage 3
  always @(posedge clk)
    if (rst) first_q3 <= 1'b0;
    else first_q3 <= first_q2;
  reg first_q4;  // stage 4
  always @(posedge clk)
    if (rst) first_q4 <= 1'b0;
    else first_q4 <= first_q3;
  reg first_q5;  // stage 5
  always @(posedge clk)
    if (rst) first_q5 <= 1'b0;
    else first_q5 <= first_q4;
  reg first_q6;  // stage 6
  always @(posedge clk)
    if (rst) first_q6 <= 1'b0;
    else first_q6 <= first_q5;
  reg first_q7;  // stage 7
  always @(posedge clk)
    if (rst) first_q7 <= 1'b0;
    else first_q7 <= first_q6;
  always @(posedge clk)
    if (first_q7) new_pairs <= 41'd0;
    else new_pairs <= new_pairs + {6'd0, pair};
  (* no_rw_check *)
  reg [45:0] old_spreads [0:511];
  wire [8:0] old_spreads_address = {model, n[5:0]};
  wire old_spread_t = ~first;
  reg [8:0] old_spreads_address_q1;  // stage 1
  always @(posedge clk) old_spreads_address_q1 <= old_spreads_address;
  reg [8:0] old_spreads_address_q2;  // stage 2
  always @(posedge clk) old_spreads_address_q2 <= old_spreads_address_q1;
  reg [8:0] old_spreads_address_q3;  // stage 3
  always @(posedge clk) old_spreads_address_q3 <= old_spreads_address_q2;
  reg [8:0] old_spreads_address_q4;  // stage 4
  always @(posedge clk) old_spreads_address_q4 <= old_spreads_address_q3;
  reg [8:0] old_spreads_address_q5;  // stage 5
  always @(posedge clk) old_spreads_address_q5 <= old_spreads_address_q4;
  reg [8:0] old_spreads_address_q6;  // stage 6
  always @(posedge clk) old_spreads_address_q6 <= old_spreads_address_q5;
  reg [45:0] old_spreads_fetched;
  reg [45:0] old_spreads_found;  // stage 7
  always @(posedge clk) old_spreads_found <= old_spreads_fetched;
  reg old_spread_t_q1;  // stage 1
  always @(posedge clk) old_spread_t_q1 <= old_spread_t;
  reg old_spread_t_q2;  // stage 2
  always @(posedge clk) old_spread_t_q2 <= old_spread_t_q1;
  reg old_spread_t_q3;  // stage 3
  always @(posedge clk) old_spread_t_q3 <= old_spread_t_q2;
  reg old_spread_t_q4;  // stage 4
  always @(posedge clk) old_spread_t_q4 <= old_spread_t_q3;
  reg old_spread_t_q5;  // stage 5
  always @(posedge clk) old_spread_t_q5 <= old_spread_t_q4;
  reg old_spread_t_q6;  // stage 6
  always @(posedge clk) old_spread_t_q6 <= old_spread_t_q5;
  reg old_spread_t_q7;  // stage 7
  always @(posedge clk) old_spread_t_q7 <= old_spread_t_q6;
  reg [45:0] old_spread;  // stage 8
  always @(posedge clk) old_spread <= old_spread_t_q7 ? old_spreads_found : 46'd0;
  reg [45:0] new_spread;  // stage 9
  always @(posedge clk) new_spread <= old_spread + {5'd0, new_pairs};
  wire old_spreads_kept = valid & ~last;
  reg old_spreads_kept_q1;  // stage 1
  always @(posedge clk)
    if (rst) old_spreads_kept_q1 <= 1'b0;
    else old_spreads_kept_q1 <= old_spreads_kept;
  reg old_spreads_kept_q2;  // stage 2
  always @(posedge clk)
    if (rst) old_spreads_kept_q2 <= 1'b0;
    else old_spreads_kept_q2 <= old_spreads_kept_q1;
  reg old_spreads_kept_q3;  // stage 3
  always @(posedge clk)
    if (rst) old_spreads_kept_q3 <= 1'b0;
    else old_spreads_kept_q3 <= old_spreads_kept_q2;
  reg old_spreads_kept_q4;  // stage 4
  always @(posedge clk)
    if (rst) old_spreads_kept_q4 <= 1'b0;
    else old_spreads_kept_q4 <= old_spreads_kept_q3;
  reg old_spreads_kept_q5;  // stage 5
  always @(posedge clk)
    if (rst) old_spreads_kept_q5 <= 1'b0;
    else old_spreads_kept_q5 <= old_spreads_kept_q4;
  reg old_spreads_kept_q6;  // stage 6
  always @(posedge clk)
    if (rst) old_spreads_kept_q6 <= 1'b0;
    else old_spreads_kept_q6 <= old_spreads_kept_q5;
  reg old_spreads_kept_q7;  // stage 7
  always @(posedge clk)
    if (rst) old_spreads_kept_q7 <= 1'b0;
    else old_spreads_kept_q7 <= old_spreads_kept_q6;
  reg old_spreads_kept_q8;  // stage 8
  always @(posedge clk)
    if (rst) old_spreads_kept_q8 <= 1'b0;
    else old_spreads_kept_q8 <= old_spreads_kept_q7;
  reg old_spreads_kept_q9;  // stage 9
  always @(posedge clk)
    if (rst) old_spreads_kept_q9 <= 1'b0;
    else old_spreads_kept_q9 <= old_spreads_kept_q8;
  reg [8:0] old_spreads_address_q7;  // stage 7
  always @(posedge clk) old_spreads_address_q7 <= old_spreads_address_q6;
  reg [8:0] old_spreads_address_q8;  // stage 8
  always @(posedge clk) old_spreads_address_q8 <= old_spreads_address_q7;
  reg [8:0] old_spreads_address_q9;  // stage 9
  always @(posedge clk) old_spreads_address_q9 <= old_spreads_address_q8;
  always @(posedge clk)
    if (old_spreads_kept_q9) old_spreads[old_spreads_address_q9] <= new_spread;
  always @(posedge clk) begin
    old_spreads_fetched <= old_spreads[old_spreads_address_q6];
`ifndef SYNTHESIS
    if ((old_spreads_kept_q9) && (old_spreads_address_q9) == (old_spreads_address_q6)) old_spreads_fetched <= 46'bx;  // undefined in block RAM
`endif
  end
  assign oldest = member;
  assign spread = new_spread;
  wire unused_bits = &{1'b0, n[6], fresh, down[16]};

endmodule

`default_nettype wire
