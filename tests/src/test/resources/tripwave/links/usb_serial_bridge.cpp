// An FT231X and Linux's terminal, in front of a shell whose line runs at 3 Mbaud in real time.
//
// The chip sends the host a packet when it has a full one, or when its latency timer runs out. The
// kernel takes no packets while the terminal is full, and the chip then drops what it cannot hold.
// Argument: a file whose first byte is the latency timer, in ms. It prints the terminal's path, and
// runs until its standard input closes. At the end it reports the bytes that it dropped.

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <string>

#include "Vtop.h"
#include "verilated.h"

namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::nanoseconds kWordTime(13333);
constexpr std::chrono::milliseconds kMostCatchingUp(2);
constexpr int kClocksPerWord = 8;
constexpr int kRestAfterWords = 256;
constexpr size_t kChipBytes = 512;
constexpr size_t kPacketBytes = 62;
constexpr int kThrottleBytes = 4096 - 128;

class Bridge {
 public:
  explicit Bridge(const volatile uint8_t* latency)
      : latency_(latency), master_(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK)) {
    if (master_ < 0 || grantpt(master_) || unlockpt(master_)) std::exit(1);
    slave_ = open(Path(), O_RDWR | O_NOCTTY);
    termios raw = {};
    cfmakeraw(&raw);
    tcsetattr(slave_, TCSANOW, &raw);
    top_.s_axis_tvalid = top_.m_axis_tready = 0;
    top_.rst = 1;
    Edge(0);
    Edge(1);
    top_.rst = 0;
  }

  const char* Path() const { return ptsname(master_); }

  uint64_t Run() {
    for (Clock::time_point line = Clock::now(); Listen();) {
      const Clock::time_point now = Clock::now();
      line = std::max(line, now - kMostCatchingUp);
      if (quiet_ >= kRestAfterWords) line = now;
      if (!to_board_.empty()) quiet_ = 0;
      for (; line + kWordTime <= now; line += kWordTime) {
        PassWordTime();
        if (to_host_.size() >= kPacketBytes && Send(kPacketBytes)) timer_ = now;
      }
      const std::chrono::milliseconds latency(*latency_);
      if (now - timer_ >= latency) {
        Send(to_host_.size());
        timer_ += (now - timer_) / latency * latency;
      }
    }
    return dropped_;
  }

 private:
  // Returns false once it is time to stop.
  bool Listen() {
    const bool resting = quiet_ >= kRestAfterWords && to_host_.empty();
    const timespec wait = {0, resting ? 20000000 : 250000};
    const short hungry = to_board_.size() < kChipBytes * 2 ? POLLIN : 0;
    pollfd watched[] = {{STDIN_FILENO, POLLIN, 0}, {master_, hungry, 0}};
    ppoll(watched, 2, &wait, nullptr);
    if (watched[1].revents & POLLIN) {
      char bytes[kChipBytes * 2];
      to_board_.append(bytes, std::max<ssize_t>(0, read(master_, bytes, sizeof bytes)));
    }
    // The timer ran on while nothing happened.
    if (resting) {
      const std::chrono::milliseconds latency(*latency_);
      timer_ += (Clock::now() - timer_) / latency * latency;
    }
    return watched[0].revents == 0;
  }

  void PassWordTime() {
    quiet_++;
    top_.m_axis_tready = 1;
    top_.s_axis_tvalid = to_board_.size() >= 4;
    if (top_.s_axis_tvalid) {
      std::memcpy(&top_.s_axis_tdata, to_board_.data(), 4);
      to_board_.erase(0, 4);
      quiet_ = 0;
    }
    for (int n = 0; n < kClocksPerWord; n++) {
      Edge(0);
      const bool leaves = top_.m_axis_tvalid && top_.m_axis_tready;
      if (leaves) Hear(top_.m_axis_tdata);
      Edge(1);
      top_.s_axis_tvalid = 0;
      if (leaves) top_.m_axis_tready = 0;
    }
  }

  void Hear(uint32_t word) {
    const size_t kept = std::min(sizeof word, kChipBytes - to_host_.size());
    to_host_.append(reinterpret_cast<const char*>(&word), kept);
    dropped_ += sizeof word - kept;
    quiet_ = 0;
  }

  bool Send(size_t count) {
    int unread = 0;
    ioctl(slave_, FIONREAD, &unread);
    if (unread >= kThrottleBytes) return false;
    to_host_.erase(0, std::max<ssize_t>(0, write(master_, to_host_.data(), count)));
    return true;
  }

  void Edge(int level) {
    top_.clk = level;
    top_.eval();
  }

  Vtop top_;
  const volatile uint8_t* const latency_;
  const int master_;
  int slave_;
  std::string to_board_;
  std::string to_host_;
  Clock::time_point timer_ = Clock::now();
  int quiet_ = 0;
  uint64_t dropped_ = 0;
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const void* latency = mmap(nullptr, 1, PROT_READ, MAP_SHARED, open(argv[1], O_RDONLY), 0);
  if (latency == MAP_FAILED) return 2;
  const auto bridge = std::make_unique<Bridge>(static_cast<const uint8_t*>(latency));
  std::printf("%s\n", bridge->Path());
  std::fflush(stdout);
  std::fprintf(stderr, "%llu\n", static_cast<unsigned long long>(bridge->Run()));
  return 0;
}
