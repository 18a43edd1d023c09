#include <QElapsedTimer>
#include <QTimer>
#include <set>

#include <fmt/core.h>
#include <sys/resource.h>

#include "core/base/statistics.h"
#include "core/store/rescue.h"
#include "tests/support/driver.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "ui/convert.h"
#include "ui/document/scenery.h"
#include "ui/people/candidate_list.h"
#include "ui/results/results_page.h"
#include "ui/results/time_strip.h"
#include "ui/review/moment_strip.h"
#include "ui/review/review_page.h"
#include "ui/views/camera_grid.h"
#include "ui/views/floor_view.h"

// How quickly the window answers, on a copy of the project that FLOORTRACE_PROJECT names. It only
// reports, and is no part of the tests.
namespace floortrace::testing {
namespace {

double milliseconds(const QElapsedTimer& timer) {
  return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

// From the event until everything that it changed has been painted.
template <typename Act>
double time_until_painted(Act act) {
  QElapsedTimer timer;
  timer.start();
  act();
  QCoreApplication::sendPostedEvents();
  QCoreApplication::processEvents();
  return milliseconds(timer);
}

void report(const char* what, const std::vector<double>& times_ms) {
  fmt::print("{:<44} median {:6.1f} ms, 95% {:6.1f} ms, worst {:6.1f} ms\n", what, median(times_ms),
             quantile(times_ms, 0.95), quantile(times_ms, 1));
}

class WindowBenchmark : public QObject {
  Q_OBJECT

  Scratch scratch_;
  std::unique_ptr<Driver> user_;

  const ui::ReviewModel& model() const {
    return user_->window().findChild<ui::ReviewPage*>()->model();
  }

  // Opens one if need be. Quick answers use up those that serve while the queue is being made.
  bool has_question() {
    if (model().question() != nullptr) return true;
    Driver::wait_until("the queue is whole",
                       [this] { return model().question_queue().is_complete(); });
    user_->key(Qt::Key_Q);
    return model().question() != nullptr;
  }

  // With the answer that changes the result, which is the slower; if that is refused, "Unsure".
  double answer() {
    const std::size_t before = user_->scene().corrections.size();
    const Qt::Key key = model().question()->is_same_now() ? Qt::Key_X : Qt::Key_Y;
    const double taken_ms = time_until_painted([&] { user_->key(key); });
    if (user_->scene().corrections.size() == before) user_->key(Qt::Key_U);
    return taken_ms;
  }

  void time_answers(const char* what) {
    std::vector<double> times_ms;
    while (times_ms.size() < 50 && has_question()) {
      Driver::wait_until("the pictures have come", [this] {
        return !user_->scene().cameras.back().footage ||
               user_->find<ui::MomentStrip>("Pictures of B").is_complete();
      });
      QTest::qWait(700);  // Nobody judges faster.
      times_ms.push_back(answer());
    }
    report(what, times_ms);
  }

  // `prepare` chooses what the edit is made to. One that is refused does not count.
  void time_edit(const std::string& what, const std::function<void(int trial)>& prepare,
                 const std::function<void()>& edit) {
    std::vector<double> edits_ms;
    std::vector<double> undos_ms;
    const QUndoStack& stack = user_->document().undo_stack();
    for (int trial = 0; trial < 40 && edits_ms.size() < 12; ++trial) {
      user_->key(Qt::Key_Escape);
      prepare(trial);
      QTest::qWait(300);
      const int before = stack.index();
      const double taken_ms = time_until_painted(edit);
      if (stack.index() == before) continue;
      edits_ms.push_back(taken_ms);
      QTest::qWait(300);
      undos_ms.push_back(
          time_until_painted([this] { user_->key(Qt::Key_Z, Qt::ControlModifier); }));
      user_->key(Qt::Key_Y, Qt::ControlModifier);
    }
    QVERIFY2(!edits_ms.empty(), what.c_str());
    report(what.c_str(), edits_ms);
    report("  and its undo", undos_ms);
  }

  // Somebody else each time, at the middle of their first tracklet.
  void select_next() {
    ui::ReviewModel& review = user_->window().findChild<ui::Corrector*>()->model();
    const std::vector<Person>& people = review.result().people;
    const Person& person = people[(selections_ += 7) % people.size()];
    const auto [start_s, end_s] =
        review.span_of(review.result().tracklet(person.tracklets.front()));
    review.select_person(person.id);
    user_->document().playback().go_to_time((start_s + end_s) / 2);
  }

  std::size_t selections_ = 0;

 private Q_SLOTS:
  void initTestCase() {
    const Project original(ui::path_of(qEnvironmentVariable("FLOORTRACE_PROJECT")));
    copy_or_rescue(original.file(), scratch_ / "copy.floortrace", original.load_scene(),
                   original.load_settings(), {});
    user_ = std::make_unique<Driver>();
    report("Opening", {time_until_painted([this] { user_->open(scratch_ / "copy.floortrace"); })});
    report("Then, until the questions are there", {time_until_painted([this] {
             Driver::wait_until("there are questions",
                                [this] { return !model().queue().questions.empty(); });
           })});
    Driver::wait_until("the backgrounds are made", [this] {
      const Camera& last = user_->scene().cameras.back();
      return !last.footage || !user_->document().scenery().background(last.id).isNull();
    });
    user_->document().playback().go_to_time(user_->scene().end_s() / 5);
    QTest::qWait(3000);
  }
  void cleanupTestCase() {
    user_.reset();
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print("The most memory: {} MB\n", usage.ru_maxrss * 1024 / 1'000'000);
  }

  void stepping() {
    std::vector<double> times_ms;
    for (int step = 0; step < 100; ++step) {
      QTest::qWait(30);
      times_ms.push_back(
          time_until_painted([&] { user_->key(step % 10 < 7 ? Qt::Key_Right : Qt::Key_Left); }));
      for (const ui::CameraView* view : user_->find<ui::CameraGrid>().views()) {
        QCOMPARE(view->shown_frame(),
                 view->camera()->clock.frame_at(user_->document().playback().time_s()));
      }
    }
    report("A cached frame step", times_ms);
  }

  void selecting() {
    std::vector<double> times_ms;
    for (int step = 0; step < 20; ++step) {
      QTest::qWait(300);
      times_ms.push_back(time_until_painted([&] { user_->key(Qt::Key_Down); }));
    }
    QVERIFY(model().selection().person);
    report("Selecting the next person", times_ms);
    user_->key(Qt::Key_Escape);
  }

  void playing() {
    ui::Playback& playback = user_->document().playback();
    for (const double speed : {1, 4}) {
      std::set<std::pair<const void*, std::optional<int>>> shown;
      QObject listener;
      const std::vector<ui::CameraView*> views = user_->find<ui::CameraGrid>().views();
      for (const ui::CameraView* view : views) {
        connect(view, &ui::CameraView::frame_shown, &listener,
                [&shown, view] { shown.emplace(view, view->shown_frame()); });
      }
      playback.go_to_tick(playback.first_tick());
      QTest::qWait(1000);
      shown.clear();
      const int first = playback.tick();
      playback.set_speed(speed);
      user_->key(Qt::Key_Space);
      QEventLoop loop;
      QTimer::singleShot(10'000, Qt::PreciseTimer, &loop, &QEventLoop::quit);
      loop.exec();
      user_->key(Qt::Key_Space);
      fmt::print("Playing at {}x for 10 s: {:.1f} s of footage, {} of {} frames shown\n", speed,
                 playback.clock().time_of(playback.tick() - first), shown.size(),
                 views.size() * (playback.tick() - first));
    }
  }

  void editing() {
    ui::ReviewModel& review = user_->window().findChild<ui::Corrector*>()->model();
    const auto press = [this](Qt::Key key, Qt::KeyboardModifiers held = {}) {
      return [this, key, held] { user_->key(key, held); };
    };
    const auto one = [this](int) { select_next(); };
    const auto two = [&](const std::function<void()>& first, bool at_once) {
      return [&, first, at_once](int) {
        select_next();
        first();
        const std::vector<const Person*> about =
            review.index().people_about(user_->document().playback().time_s());
        if (at_once) {
          review.select_person(
              (about.front()->id == review.selection().person ? about.back() : about.front())->id);
        } else {
          selections_ += 100;
          select_next();
        }
      };
    };
    time_edit("A split", one, press(Qt::Key_S));
    time_edit("A merge", two(press(Qt::Key_M), false), press(Qt::Key_M));
    time_edit("A swap", two(press(Qt::Key_T, Qt::ControlModifier), true),
              press(Qt::Key_T, Qt::ControlModifier));
    time_edit(
        "Undoing a cut or a link",
        [&](int) {
          select_next();
          user_->key(Qt::Key_Period);
        },
        press(Qt::Key_R));
    time_edit("A removal", one, press(Qt::Key_Delete, Qt::ShiftModifier));
    time_edit("A nudged box", one, press(Qt::Key_Left, Qt::ShiftModifier));
    time_edit("A check", one, press(Qt::Key_C));

    Driver::wait_until("the doubts are known",
                       [this] { return model().question_queue().is_complete(); });
    user_->key(Qt::Key_Escape);
    report("Turning to the People page",
           {time_until_painted(press(Qt::Key_4, Qt::ControlModifier))});
    std::vector<double> rows_ms(30);
    for (double& each_ms : rows_ms) each_ms = time_until_painted(press(Qt::Key_Down));
    report("The next row, with its candidates", rows_ms);
    const auto stretch = [&](int) {
      select_next();
      user_->key(Qt::Key_Right);
    };
    const auto with_candidates = [&](const std::function<void(int)>& choose) {
      return [this, choose](int trial) {
        choose(trial);
        Driver::wait_until("there are candidates", [this] {
          return user_->find<ui::CandidateList>().person(0) ||
                 model().question_queue().is_complete();
        });
      };
    };
    time_edit("A stretch to somebody new", stretch, press(Qt::Key_0));
    time_edit("A stretch to a candidate", with_candidates(stretch), press(Qt::Key_1));
    time_edit("A row to a candidate", with_candidates(one), press(Qt::Key_1));
    user_->key(Qt::Key_3, Qt::ControlModifier);
    user_->key(Qt::Key_Escape);
  }

  void answering() {
    time_answers("An answer, until its effect and the next question");
    constexpr std::size_t kManyAnswers = 500;
    std::vector<double> hasty_ms;
    while (user_->scene().corrections.size() < kManyAnswers && has_question())
      hasty_ms.push_back(answer());
    if (!hasty_ms.empty()) report("Up to 500 more, with no time to look", hasty_ms);
    if (has_question()) time_answers("The same, after 500 answers");
    fmt::print("Answers given: {}\n", user_->scene().corrections.size());
    user_->key(Qt::Key_Escape);
    user_->document().edit("Clear", [](Scene& scene) {
      scene.corrections.clear();
      scene.pins.clear();
    });
    user_->document().undo_stack().clear();
  }

  // With a line and a zone about the middle of the first person's walk.
  void choosing_a_span() {
    const Bulk<PathPoint>& path = user_->document().result()->people.front().path;
    const auto [x, y] = path[path.size() / 2].point;
    user_->document().edit("", [x = x, y = y](Scene& scene) {
      scene.gauges = {{"line", {{x, y - 3}, {x, y + 3}}},
                      {"zone", {{x - 3, y - 3}, {x + 3, y - 3}, {x + 3, y + 3}, {x - 3, y + 3}}}};
    });
    QElapsedTimer since_asked;
    since_asked.start();
    report("Turning to the Results page",
           {time_until_painted([this] { user_->key(Qt::Key_5, Qt::ControlModifier); })});
    const auto& page = user_->find<ui::ResultsPage>();
    Driver::wait_until("the page is measured", [&] { return page.findings() != nullptr; });
    report("Until it is measured, in the background", {milliseconds(since_asked)});
    auto& strip = user_->find<ui::TimeStrip>();
    std::vector<double> times_ms;
    for (int tenths = 1; tenths <= 10; ++tenths) {
      const ui::Findings* before = page.findings();
      times_ms.push_back(time_until_painted([&] {
        strip.set_span({0, tenths * user_->scene().end_s() / 10});
        Driver::wait_until("the plots follow", [&] { return page.findings() != before; });
      }));
    }
    report("A span of a tenth to all, until it is plotted", times_ms);
    user_->key(Qt::Key_3, Qt::ControlModifier);
  }

  void dragging() {
    user_->key(Qt::Key_2, Qt::ControlModifier);
    auto& floor = user_->find<ui::FloorView>();
    const QPointF start =
        floor.view().map(ui::point_of(user_->scene().cameras[0].calibration.pairs[4].floor));
    Driver::set_button(floor, start, true);
    std::vector<double> times_ms;
    for (int step = 1; step <= 100; ++step) {
      QTest::qWait(8);
      times_ms.push_back(time_until_painted([&] {
        Driver::move_to(floor, start + 20 * QPointF(std::cos(step / 5.0), std::sin(step / 5.0)));
      }));
    }
    Driver::set_button(floor, start, false);
    QCOMPARE(user_->document().undo_stack().count(), 1);
    report("The overlay following a dragged point", times_ms);
  }

  void cancelling() {
    std::vector<double> window_ms;
    std::vector<double> worker_ms;
    for (int trial = 0; trial < 10; ++trial) {
      // Another detector size each time, so that there is always work; the cancels fall in every
      // stage.
      user_->document().edit_settings("Size",
                                      {{"detect.size_px", std::to_string(320 + 32 * trial)}});
      bool is_idle = false;
      const QObject listener;
      connect(&user_->document(), &ui::Document::job_made, &listener, [&](ui::Job* job) {
        connect(job, &ui::Job::idle, &listener, [&] { is_idle = true; });
      });
      user_->key(Qt::Key_R, Qt::ControlModifier);
      QTest::qWait(300 + 900 * trial);
      QElapsedTimer timer;
      timer.start();
      window_ms.push_back(
          time_until_painted([this] { user_->key(Qt::Key_Period, Qt::ControlModifier); }));
      Driver::wait_until("the worker stops", [&] { return is_idle; });
      worker_ms.push_back(milliseconds(timer));
    }
    report("Cancel, until the window is free to run", window_ms);
    report("Cancel, until the worker has stopped", worker_ms);
  }
};

FLOORTRACE_SUITE("window-benchmark", WindowBenchmark);

}  // namespace
}  // namespace floortrace::testing

#include "window_benchmark.moc"
