// Pauses the input to clear, halve, load or read the counts.
// Made by: tripwave generate ica

`default_nettype none

module tw_ica_upkeep (
  input  wire         clk,
  input  wire         rst,
  input  wire         offered,
  input  wire [5:0]   selected,
  input  wire         add_written,
  input  wire         bin_written,
  output wire         ready,
  output wire         busy,
  output wire [5:0]   chore_bin,
  output wire         starts_sweep,
  output wire         sweeps,
  output wire         clears,
  output wire         visits,
  output wire         adds,
  input  wire         full,
  input  wire         last_lap,
  input  wire         learning,
  input  wire [5:0]   phase
);

  wire settled;
  wire is_full;
  wire at_brink;
  reg open;
  reg deciding;
  reg starting;
  reg sweeping;
  reg clearing;
  reg visiting;
  reg adding;
  reg visit_due;
  reg add_due;
  reg [5:0] bin;
  reg at_last_bin;
  wire active = ((open | starting) | sweeping) | visiting;
  always @(posedge clk)
    if (rst) deciding <= 1'b0;
    else deciding <= settled & ~(active | deciding);
  wire free = deciding & ~is_full;
  always @(posedge clk)
    if (rst) starting <= 1'b0;
    else starting <= deciding & is_full;
  always @(posedge clk)
    if (rst) visiting <= 1'b0;
    else visiting <= free & visit_due;
  always @(posedge clk)
    if (rst) adding <= 1'b0;
    else adding <= free & add_due;
  always @(posedge clk)
    if (rst) open <= 1'b0;
    else open <= ~visit_due & (free | (open & ~(offered & at_brink)));
  always @(posedge clk)
    if (rst) visit_due <= 1'b0;
    else visit_due <= (add_written | bin_written) | (visit_due & ~free);
  always @(posedge clk)
    if (rst) add_due <= 1'b0;
    else add_due <= add_written | (add_due & ~free);
  always @(posedge clk)
    if (rst) sweeping <= 1'b1;
    else sweeping <= starting | (sweeping & ~at_last_bin);
  always @(posedge clk)
    if (rst) clearing <= 1'b1;
    else clearing <= clearing & ~at_last_bin;
  always @(posedge clk)
    if (rst) bin <= 6'd0;
    else if (starting) bin <= 6'd0;
    else bin <= (sweeping & ~at_last_bin) ? (bin + 6'd1) : selected;
  always @(posedge clk)
    if (rst) at_last_bin <= 1'b0;
    else at_last_bin <= sweeping & (bin == 6'd62);
  assign ready = open;
  assign busy = ~open | visit_due;
  assign chore_bin = bin;
  assign starts_sweep = starting;
  assign sweeps = sweeping;
  assign clears = clearing;
  assign visits = visiting;
  assign adds = adding;
  reg [5:0] draining_left;
  wire draining = ~draining_left[5];
  always @(posedge clk)
    if (rst) draining_left <= 6'd28;
    else if (active) draining_left <= 6'd28;
    else if (draining) draining_left <= draining_left - 6'd1;
  assign settled = ~draining;
  assign is_full = full;
  reg lap_fills;
  always @(posedge clk) lap_fills <= last_lap & learning;
  wire moves = offered | ~open;
  reg [5:0] taken;
  reg last_of_span;
  always @(posedge clk) if (moves) taken <= open ? (taken + 6'd1) : phase;
  always @(posedge clk) if (moves) last_of_span <= lap_fills & ((taken[5:1] == 5'd31) & (taken[0] ^
      open));
  assign at_brink = last_of_span;

endmodule

`default_nettype wire
