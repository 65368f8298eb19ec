// Makes a pass of beats, one for each run length, for each datum.
// Latency in clocks: 0.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_sequencer (
  input  wire         clk,
  input  wire         rst,
  input  wire [18:0]  s_axis_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire         room,
  output wire         valid,
  output wire         first,
  output wire         last,
  output wire [6:0]   n,
  output wire [2:0]   model,
  output wire         fresh,
  output wire [15:0]  datum,
  output wire         waiting
);

  wire s_axis_ready;
  assign s_axis_tready = s_axis_ready;
  reg start;
  wire too_soon;
  wire too_soon_to_repeat;
  reg full;
  always @(posedge clk)
    if (rst) full <= 1'b0;
    else if (start) full <= 1'b0;
    else if (s_axis_tvalid) full <= 1'b1;
  wire empty = ~full;
  assign s_axis_ready = empty;
  reg [15:0] next_datum;
  always @(posedge clk) if (empty) next_datum <= s_axis_tdata[15:0];
  reg [2:0] next_model;
  always @(posedge clk) if (empty) next_model <= s_axis_tdata[18:16];
  reg [2:0] this_model;
  always @(posedge clk)
    if (rst) this_model <= 3'd0;
    else if (start) this_model <= next_model;
  reg was_full;
  always @(posedge clk)
    if (rst) was_full <= 1'b0;
    else was_full <= full;
  reg repeats;
  always @(posedge clk) repeats <= next_model == this_model;
  always @(posedge clk)
    if (rst) start <= 1'b0;
    else start <= ((full & was_full) & room) & ~((too_soon | (repeats & too_soon_to_repeat)) |
      start);
  reg [6:0] beat;
  reg at_end;
  reg passing;
  always @(posedge clk)
    if (rst) passing <= 1'b0;
    else if (start) passing <= 1'b1;
    else if (at_end) passing <= 1'b0;
  always @(posedge clk)
    if (rst) beat <= 7'd0;
    else if (at_end) beat <= 7'd0;
    else if (passing) beat <= beat + 7'd1;
  always @(posedge clk)
    if (rst) at_end <= 1'b0;
    else at_end <= beat == 7'd63;
  assign valid = passing;
  reg started;
  always @(posedge clk)
    if (rst) started <= 1'b0;
    else started <= start;
  assign first = started;
  assign last = at_end;
  assign n = beat;
  assign model = this_model;
  reg used0;
  always @(posedge clk)
    if (rst) used0 <= 1'b0;
    else if (start & (next_model == 3'd0)) used0 <= 1'b1;
  reg used1;
  always @(posedge clk)
    if (rst) used1 <= 1'b0;
    else if (start & (next_model == 3'd1)) used1 <= 1'b1;
  reg used2;
  always @(posedge clk)
    if (rst) used2 <= 1'b0;
    else if (start & (next_model == 3'd2)) used2 <= 1'b1;
  reg used3;
  always @(posedge clk)
    if (rst) used3 <= 1'b0;
    else if (start & (next_model == 3'd3)) used3 <= 1'b1;
  reg used4;
  always @(posedge clk)
    if (rst) used4 <= 1'b0;
    else if (start & (next_model == 3'd4)) used4 <= 1'b1;
  reg used5;
  always @(posedge clk)
    if (rst) used5 <= 1'b0;
    else if (start & (next_model == 3'd5)) used5 <= 1'b1;
  reg used6;
  always @(posedge clk)
    if (rst) used6 <= 1'b0;
    else if (start & (next_model == 3'd6)) used6 <= 1'b1;
  reg used7;
  always @(posedge clk)
    if (rst) used7 <= 1'b0;
    else if (start & (next_model == 3'd7)) used7 <= 1'b1;
  reg first_pass;
  reg first_pass_t;
  always @*
    case (next_model)
      3'd0: first_pass_t = used0;
      3'd1: first_pass_t = used1;
      3'd2: first_pass_t = used2;
      3'd3: first_pass_t = used3;
      3'd4: first_pass_t = used4;
      3'd5: first_pass_t = used5;
      3'd6: first_pass_t = used6;
      default: first_pass_t = used7;
    endcase
  always @(posedge clk)
    if (rst) first_pass <= 1'b0;
    else if (start) first_pass <= ~first_pass_t;
  assign fresh = first_pass;
  reg [15:0] this_datum;
  always @(posedge clk) if (start) this_datum <= next_datum;
  assign datum = this_datum;
  assign waiting = full;
  reg [6:0] spacing_left;
  wire spacing = ~spacing_left[6];
  always @(posedge clk)
    if (rst) spacing_left <= 7'd62;
    else if (start) spacing_left <= 7'd62;
    else if (spacing) spacing_left <= spacing_left - 7'd1;
  assign too_soon = spacing;
  reg [7:0] cooling_left;
  wire cooling = ~cooling_left[7];
  always @(posedge clk)
    if (rst) cooling_left <= 8'd84;
    else if (start) cooling_left <= 8'd84;
    else if (cooling) cooling_left <= cooling_left - 8'd1;
  assign too_soon_to_repeat = cooling;

endmodule

`default_nettype wire
