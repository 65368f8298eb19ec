// A converter on a Verilated design's adc_ pins, which plays a file of 16-bit I and Q once.
// Like one whose output is gated, it gives samples only while adc_enable is high.
// The environment names the file, and the converter's samples for each million core clocks.
// ADC_BITS, ADC_WORD, ADC_SHIFT, ADC_OFFSET, ADC_LAYOUT and ADC_LANES describe the bus.

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "Vtop.h"

#ifdef ADC_BITS
class Converter {
 public:
  Converter() {
    const char* path = std::getenv("TRIPWAVE_PLAY");
    const char* pace = std::getenv("TRIPWAVE_PACE");
    file_ = path ? std::fopen(path, "rb") : nullptr;
    pace_ = (pace ? std::strtoull(pace, nullptr, 10) : 0) * (ADC_LAYOUT == kInterleaved ? 2 : 1);
  }

  bool IsPlaying() const { return file_ != nullptr && enabled_clocks_ > 0; }

  // Gives the edges that fall within one clock of the core.
  void Step(Vtop& top) {
    top.trigger_in = 0;
    enabled_clocks_ = top.adc_enable ? enabled_clocks_ + 1 : 0;
    for (phase_ += pace_; phase_ >= kEdge && (file_ || ++edges_after_end_ < kLastEdges); phase_ -= kEdge) {
      Drive(top);
      top.adc_clk = 0;
      top.eval();
      top.adc_clk = 1;
      top.eval();
    }
  }

 private:
  enum { kParallel, kInterleaved, kReal };
  static constexpr uint64_t kEdge = 1000000 * ADC_LANES;
  static constexpr int kLaneBits = (ADC_LAYOUT == kParallel ? 2 : 1) * ADC_WORD;
  static constexpr uint64_t kWakingClocks = 64;
  static constexpr uint64_t kLastEdges = 8;

  static uint32_t Word(uint16_t sample) {
    return (sample ^ (ADC_OFFSET ? 0x8000u : 0)) >> (16 - ADC_BITS) << ADC_SHIFT;
  }

  void Drive(Vtop& top) {
    const bool second = owes_q_;
    bool valid = second;
    if (!second && file_ && enabled_clocks_ > kWakingClocks) {
      valid = std::fread(iq_, sizeof iq_, 1, file_) == 1;
      if (!valid) {
        std::fclose(file_);
        file_ = nullptr;
      }
    }
    owes_q_ = ADC_LAYOUT == kInterleaved && valid && !second;
    top.adc_valid = valid;
    // Verilator holds a port of any width as its little-endian bytes.
    uint32_t bus[ADC_LANES + 2] = {};
    for (int lane = 0; lane < ADC_LANES; lane++) {
      const uint16_t* iq = iq_[lane];
      const uint64_t word = Word(iq[second]) | (ADC_LAYOUT == kParallel ? Word(iq[1]) << ADC_WORD : 0);
      const int low = lane * kLaneBits;
      bus[low / 32] |= word << low % 32;
      bus[low / 32 + 1] |= word << low % 32 >> 32;
    }
    std::memcpy(static_cast<void*>(&top.adc_data), bus, sizeof top.adc_data);
#if ADC_LAYOUT == 1
    top.adc_frame = !second;
#endif
  }

  std::FILE* file_;
  uint16_t iq_[ADC_LANES][2] = {};
  uint64_t pace_;
  uint64_t phase_ = 0;
  uint64_t enabled_clocks_ = 0;
  uint64_t edges_after_end_ = 0;
  bool owes_q_ = false;
};
#else
struct Converter {
  bool IsPlaying() const { return false; }
  void Step(Vtop&) {}
};
#endif
