// Where calls get their context from, how they stop, and values shared among threads.

#include <thread>

#include "check.hpp"

using birur::Context;
using birur::ContextScope;
using birur::Limit;
using birur::Polynomial;
using birur::System;

static const Polynomial x = Polynomial::variable("x,y", 0), y = Polynomial::variable("x,y", 1);

/// Calls birur after the contexts of its thread are destroyed.
struct Straggler {
  ~Straggler() { CHECK(System{x * x - 2, y}.solve().size() == 2); }
};
static const Straggler at_exit;

static void scopes_nest_and_stay_on_their_thread() {
  Context &own = Context::current();
  Context strict, loose;
  strict.set_limit(Limit::degree, 3);
  {
    const ContextScope outer(strict);
    CHECK_THROWS(LimitExceeded, name(Limit::degree), x * x * x * x);
    {
      const ContextScope inner(loose);
      CHECK(&Context::current() == &loose && pow(x, 4).total_degree() == 4);
    }
    std::thread([] { CHECK(pow(x, 4).total_degree() == 4); }).join();
    CHECK(&Context::current() == &strict && strict.limit(Limit::degree) == 3);
  }
  CHECK(&Context::current() == &own);
}

static void settings_read_back() {
  Context context;
  CHECK(context.threads() == 1 && context.method() == birur::Method::automatic);
  context.set_threads(2);
  context.set_method(birur::Method::lucky_prime);
  context.set_instruction_set(birur::InstructionSet::portable);
  CHECK(context.threads() == 2 && std::string(name(context.method())) == "lucky-prime");
  CHECK(is_available(context.instruction_set()) && std::string(name(context.instruction_set())) == "portable");
  CHECK_THROWS(InvalidArgument, "", context.set_method(birur::Method(99)));
}

static void calls_stop_and_values_survive() {
  const System small{x * x + y * y - 1, x - y};
  // Its RUR takes minutes.
  const System large{pow(x + 2 * y + 3, 60) + pow(x, 70) * y - 5, pow(3 * x - y + 1, 70) + x * pow(y, 60) - 7};
  Context context;
  const ContextScope scope(context);

  const birur::Canceller canceller = context.canceller();
  std::thread([&] { canceller.cancel(); }).join();
  CHECK_THROWS(Cancelled, "", small.solve());
  canceller.cancel();
  canceller.reset();
  CHECK(small.solve().size() == 2);

  context.set_time_limit(std::chrono::milliseconds(1));
  CHECK_THROWS(Cancelled, "time limit", large.rur());
  context.set_time_limit(std::chrono::seconds(0));

  std::size_t solved_inside = 0;
  context.set_progress([&](const birur::Progress &progress) {
    CHECK(!progress.stage.empty() && &Context::current() != &context);
    solved_inside = small.solve().size();
    return false;
  });
  CHECK_THROWS(Cancelled, "", large.rur());
  CHECK(solved_inside == 2);

  context.set_progress([](const birur::Progress &) -> bool { throw birur::NotSeparating("from the callback"); });
  CHECK_THROWS(NotSeparating, "from the callback", large.rur());
  context.set_progress(nullptr);
  CHECK(small.solve().size() == 2);
}

static void threads_share_values() {
  const System system{pow(x, 3) - 2 * x * y + y * y - 1, x * x + 3 * y * y - 5};
  const birur::Solutions shared = system.solve();
  CHECK(shared.size() == 4);
  std::vector<std::thread> threads;
  for (int id = 0; id < 4; ++id) {
    threads.emplace_back([&, id] {
      static thread_local const Straggler at_thread_exit;
      for (int round = 1; round <= (is_light() ? 2 : 20); ++round) {
        const birur::Solutions own = system.solve();
        for (std::size_t index = 0; index < own.size(); ++index) {
          const birur::Point point = shared[index].point;
          const birur::Interval side = point.enclosure(0, 50 * round + id);
          CHECK(point == own[index].point && side.lower < point.coordinate(0) && point.coordinate(0) < side.upper);
          CHECK(sign_at((x + id) * (x * x + 3 * y * y - 5), point) == 0);
        }
      }
    });
  }
  for (std::thread &thread : threads) thread.join();
}

int main() {
  scopes_nest_and_stay_on_their_thread();
  settings_read_back();
  calls_stop_and_values_survive();
  threads_share_values();
}
