// A converter on a Verilated design's adc_ pins, which plays a file of 16-bit I and Q once.
// Like one whose output is gated, it gives samples only while adc_enable is high.
// The environment names the file, and the converter's samples for each million core clocks.
// ADC_BITS, ADC_WORD, ADC_SHIFT, ADC_OFFSET and ADC_LAYOUT describe the bus.

#include <cstdint>
#include <cstdio>
#include <cstdlib>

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
    for (phase_ += pace_; phase_ >= kMillion && (file_ || ++edges_after_end_ < kLastEdges); phase_ -= kMillion) {
      Drive(top);
      top.adc_clk = 0;
      top.eval();
      top.adc_clk = 1;
      top.eval();
    }
  }

 private:
  enum { kParallel, kInterleaved, kReal };
  static constexpr uint64_t kMillion = 1000000;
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
    top.adc_data = Word(iq_[second]) | (ADC_LAYOUT == kParallel ? Word(iq_[1]) << ADC_WORD : 0);
#if ADC_LAYOUT == 1
    top.adc_frame = !second;
#endif
  }

  std::FILE* file_;
  uint16_t iq_[2] = {};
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
