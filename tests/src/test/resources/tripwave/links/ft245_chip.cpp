// An FT2232H in synchronous FIFO mode, pin by pin, on a clock unrelated to the core's.
//
// Standard input carries USB writes: a little-endian count, then the bytes; a count of 0 resets
// the FPGA. Standard output carries USB packets. A short packet leaves on SIWU#, or when both sides
// have come to rest, which stands for the latency timer. Time then stands still.
// Arguments: seed, the core's period in ps, chances in 10,000 that a gap starts on a clock.
// At the end it reports the clocks on which RXF# or TXE# was low, from the first byte to the last.

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <random>
#include <string>

#include "Vtop.h"
#include "verilated.h"

namespace {

constexpr int64_t kChipPeriod = 16667;
constexpr int kPacketBytes = 510;
constexpr int kPacketGapClocks = 10;
constexpr int kLongestGap = 12;
constexpr int kRestClocks = 600;
constexpr int kLingerClocks = 64;
constexpr int kStartClocks = 16;
constexpr int64_t kLeastSiwuPulse = 250000;  // FT232H data sheet, section 4.12
constexpr uint64_t kStuckClocks = 1 << 20;

class Chip {
 public:
  Chip(VerilatedContext* context, int seed, int core_period, int gap_chance)
      : top_(context), random_(seed), core_period_(core_period), gap_chance_(gap_chance) {
    top_.rxf_n = top_.txe_n = 1;
    top_.ft_clk = 0;
    // The FPGA's reset is long over when the host starts the chip's clock.
    // At power-up it lasts some clocks, as on every board.
    for (int n = 0; n < 4; n++) Reset();
    for (int n = 0; n < 100; n++) CoreClock();
    Require(top_.rd_n && top_.wr_n && top_.oe_n && !top_.fpga_drives, "the bus is not at rest");
    for (int n = 0; n < kStartClocks; n++) Advance();
  }

  void Reset() {
    top_.rst = 1;
    CoreClock();
    top_.rst = 0;
    unchecked_until_ = clocks_ + kStartClocks;
  }

  void Run(const std::string& bytes) {
    next_ = bytes.data();
    end_ = next_ + bytes.size();
    // Rest is counted in the slower clock, and only while the FPGA could have written.
    const int linger = kLingerClocks * (1 + core_period_ / kChipPeriod);
    for (int rest = 0; next_ < end_ || rest < linger + (packet_.empty() ? 0 : kRestClocks);) {
      rest = Clock() || top_.busy ? 0 : rest + !top_.txe_n;
      Require(clocks_ - moved_at_ < kStuckClocks, "the design is stuck");
    }
    SendPacket();
  }

  uint64_t offered() const { return offered_until_last_byte_; }

 private:
  // Returns whether a byte moved.
  bool Clock() {
    const bool filled = next_ < end_ && !InGap(read_gap_);
    const bool accepting = !InGap(write_gap_);
    top_.rxf_n = !filled;
    top_.txe_n = !accepting;
    top_.chip_data = filled ? *next_ : random_();
    top_.ft_clk = 0;
    top_.eval();
    CheckRules();

    const bool reads = filled && !top_.rd_n;
    const bool writes = accepting && !top_.wr_n;
    if (reads) {
      next_++;
      if (++bytes_read_ % (kPacketBytes + 2) == 0) read_gap_ = kPacketGapClocks;
    }
    if (writes) packet_.push_back(top_.bus);
    if (packet_.size() == kPacketBytes) write_gap_ = kPacketGapClocks;
    if (packet_.size() == kPacketBytes || !top_.siwu_n) SendPacket();

    offered_ += filled || accepting;
    if (reads || writes) {
      offered_until_last_byte_ = offered_;
      moved_at_ = clocks_;
    }
    Advance();
    return reads || writes;
  }

  void CheckRules() {
    const bool chip_drives = !top_.oe_n;
    if (clocks_ >= unchecked_until_) {
      Require(top_.rd_n || (chip_drives && chip_drove_), "RD# fell without a clock of OE#");
      Require(top_.wr_n || top_.fpga_drives, "WR# is low with the bus undriven");
      Require(!top_.fpga_drives || !(chip_drives || chip_drove_), "the FPGA took the bus early");
      Require(!chip_drives || !fpga_drove_, "the FPGA left the bus late");
      Require(top_.siwu_n || top_.wr_n, "SIWU# is low during a write");
      Require(!top_.siwu_n || siwu_low_ == 0 || siwu_low_ >= kLeastSiwuPulse,
              "SIWU# was low for under 250 ns");
    }
    siwu_low_ = top_.siwu_n ? 0 : siwu_low_ + kChipPeriod;
    chip_drove_ = chip_drives;
    fpga_drove_ = top_.fpga_drives;
  }

  bool InGap(int& left) {
    if (left == 0 && static_cast<int>(random_() % 10000) < gap_chance_) {
      left = 1 + random_() % kLongestGap;
    }
    return left > 0 && left--;
  }

  void SendPacket() {
    std::fwrite(packet_.data(), 1, packet_.size(), stdout);
    std::fflush(stdout);
    packet_.clear();
  }

  // Runs to the chip's next rising edge. The core's edges carry a little jitter.
  void Advance() {
    top_.ft_clk = 0;
    for (core_due_ -= kChipPeriod; core_due_ < 0; core_due_ += core_period_ + random_() % 64 - 32) {
      CoreClock();
    }
    top_.eval();
    top_.ft_clk = 1;
    top_.eval();
    clocks_++;
  }

  void CoreClock() {
    top_.clk = 0;
    top_.eval();
    top_.clk = 1;
    top_.eval();
  }

  void Require(bool holds, const char* problem) const {
    if (holds) return;
    std::fprintf(stderr, "%s at clock %llu\n", problem, static_cast<unsigned long long>(clocks_));
    std::exit(1);
  }

  Vtop top_;
  std::minstd_rand random_;
  const int core_period_;
  const int gap_chance_;
  const char* next_ = nullptr;
  const char* end_ = nullptr;
  std::string packet_;
  int64_t core_due_ = 0;
  int64_t siwu_low_ = 0;
  uint64_t clocks_ = 0;
  uint64_t moved_at_ = 0;
  uint64_t unchecked_until_ = 0;
  uint64_t bytes_read_ = 0;
  uint64_t offered_ = 0;
  uint64_t offered_until_last_byte_ = 0;
  int read_gap_ = 0;
  int write_gap_ = 0;
  bool chip_drove_ = false;
  bool fpga_drove_ = false;
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  const int seed = std::atoi(argv[1]);
  VerilatedContext context;
  context.randReset(2);
  context.randSeed(seed);
  const auto chip = std::make_unique<Chip>(&context, seed, std::atoi(argv[2]), std::atoi(argv[3]));
  std::string bytes;
  for (uint32_t count; std::fread(&count, sizeof count, 1, stdin) == 1;) {
    bytes.resize(count);
    if (std::fread(bytes.data(), 1, count, stdin) != count) break;
    if (count == 0) chip->Reset();
    chip->Run(bytes);
  }
  std::fprintf(stderr, "%llu\n", static_cast<unsigned long long>(chip->offered()));
  return 0;
}
