// Runs a board's Verilated top behind a pseudo-terminal, as its USB serial bridge would.
//
// Bytes cross uart_rx and uart_tx bit by bit, at the rate that the host has set on the terminal,
// so a wrong rate fails as it would at the bench. Arguments: the clock in Hz, the starting baud
// rate. It prints the terminal's path, and runs until its standard input closes.

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>
#ifdef __linux__
#include <asm/termbits.h>
#else
#include <termios.h>
#endif

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <string>

#include "Vtop.h"
#include "verilated.h"

namespace {

constexpr int kBatchClocks = 4096;
constexpr int kPowerOnClocks = 1024;
constexpr int kRestAfterBatches = 64;
constexpr int kRestMillis = 10;
constexpr size_t kBridgeBytes = 4096;
constexpr size_t kMostUnreadBytes = 1 << 20;

[[noreturn]] void Fail(const char* what) {
  std::perror(what);
  std::exit(1);
}

class Terminal {
 public:
  explicit Terminal(unsigned baud) : master_(posix_openpt(O_RDWR | O_NOCTTY)) {
    if (master_ < 0 || grantpt(master_) || unlockpt(master_)) Fail("no pseudo-terminal");
    // Holding the host's end open keeps the terminal, and its settings, between hosts.
    slave_ = open(Path(), O_RDWR | O_NOCTTY);
    if (slave_ < 0 || fcntl(master_, F_SETFL, O_NONBLOCK)) Fail("no pseudo-terminal");
#ifdef __linux__
    termios2 raw = {};
    raw.c_cflag = CS8 | CREAD | CLOCAL | BOTHER;
    raw.c_ispeed = raw.c_ospeed = baud;
    raw.c_cc[VMIN] = 1;
    ioctl(slave_, TCSETS2, &raw);
#else
    termios raw = {};
    cfmakeraw(&raw);
    cfsetspeed(&raw, baud);
    tcsetattr(slave_, TCSANOW, &raw);
#endif
  }

  const char* Path() const { return ptsname(master_); }

  unsigned Baud() const {
#ifdef __linux__
    termios2 now = {};
    ioctl(slave_, TCGETS2, &now);
    return now.c_ospeed;
#else
    termios now = {};
    tcgetattr(slave_, &now);
    return cfgetospeed(&now);
#endif
  }

  // Moves bytes both ways, after waiting up to `millis`. Returns false once it is time to stop.
  bool Exchange(std::string& to_board, std::string& to_host, int millis) {
    const bool hungry = to_board.size() < kBridgeBytes;
    pollfd watched[] = {{STDIN_FILENO, POLLIN, 0}, {master_, short(hungry ? POLLIN : 0), 0}};
    poll(watched, 2, millis);
    if (watched[1].revents & POLLIN) {
      char bytes[kBridgeBytes];
      const ssize_t count = read(master_, bytes, sizeof bytes);
      if (count > 0) to_board.append(bytes, count);
    }
    if (!to_host.empty()) {
      const ssize_t count = write(master_, to_host.data(), to_host.size());
      if (count > 0) to_host.erase(0, count);
      if (to_host.size() > kMostUnreadBytes) to_host.clear();
    }
    // A host that was killed leaves the terminal marked as its own.
    if (millis > 0) ioctl(slave_, TIOCNXCL);
    return watched[0].revents == 0;
  }

 private:
  const int master_;
  int slave_;
};

// The bridge's two halves. Each keeps a phase that grows by the baud rate on every clock.
class Bridge {
 public:
  explicit Bridge(uint64_t hertz) : hertz_(hertz) {}

  std::string to_board;
  std::string to_host;

  bool IsQuiet() const { return to_board.empty() && sending_ == 0 && bits_heard_ < 0; }

  int Send(unsigned baud) {
    if ((send_phase_ += baud) >= hertz_) {
      send_phase_ %= hertz_;
      sending_ >>= 1;
      if (sending_ == 0 && !to_board.empty()) {
        sending_ = (0x100 | static_cast<uint8_t>(to_board.front())) << 1;
        to_board.erase(0, 1);
      }
    }
    return sending_ == 0 || sending_ & 1;
  }

  void Hear(int line, unsigned baud) {
    if (bits_heard_ < 0) {
      if (was_high_ && !line) {
        bits_heard_ = 0;
        hear_phase_ = (hertz_ + baud) / 2;
      }
    } else if ((hear_phase_ += baud) >= hertz_) {
      hear_phase_ %= hertz_;
      heard_ = heard_ >> 1 | line << 9;
      if (++bits_heard_ == 10) {
        if (line && !(heard_ & 1)) to_host.push_back(static_cast<char>(heard_ >> 1));
        bits_heard_ = -1;
      }
    }
    was_high_ = line;
  }

 private:
  const uint64_t hertz_;
  uint64_t send_phase_ = 0;
  uint64_t hear_phase_ = 0;
  unsigned sending_ = 0;
  unsigned heard_ = 0;
  int bits_heard_ = -1;
  bool was_high_ = false;
};

void Clock(Vtop& top) {
  top.clk_in = 0;
  top.eval();
  top.clk_in = 1;
  top.eval();
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  VerilatedContext context;
  context.randReset(2);
  context.randSeed(1);
  const auto top = std::make_unique<Vtop>(&context);
  top->uart_rx = 1;
  for (int n = 0; n < kPowerOnClocks; n++) Clock(*top);

  Converter converter;
  Bridge bridge(std::strtoull(argv[1], nullptr, 10));
  Terminal terminal(std::atoi(argv[2]));
  std::printf("%s\n", terminal.Path());
  std::fflush(stdout);

  // With nothing on the line the clock slows to a crawl, to spare the processor.
  for (int quiet = 0; terminal.Exchange(bridge.to_board, bridge.to_host,
                                        quiet == kRestAfterBatches ? kRestMillis : 0);) {
    const unsigned baud = terminal.Baud();
    if (quiet < kRestAfterBatches) quiet++;
    for (int n = 0; n < kBatchClocks; n++) {
      top->uart_rx = bridge.Send(baud);
      Clock(*top);
      bridge.Hear(top->uart_tx, baud);
      converter.Step(*top);
      if (!bridge.IsQuiet() || converter.IsPlaying()) quiet = 0;
    }
  }
  return 0;
}
