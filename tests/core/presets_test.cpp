#include <algorithm>
#include <random>

#include "core/methods/gates.h"
#include "core/pipeline/networks.h"
#include "core/pipeline/run.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

// The papers' presets, run through their networks.
namespace floortrace::testing {
namespace {

namespace fs = std::filesystem;

// Of an embedder that no network has met: `size` values, with a large common part.
Embedding look_of_stranger(std::size_t person, std::size_t view, int frame, std::size_t size) {
  const auto draw = [size](std::size_t seed) {
    std::mt19937 random(seed);
    std::normal_distribution<float> normal;
    std::vector<float> values(size);
    std::ranges::generate(values, [&] { return normal(random); });
    return values;
  };
  std::vector<float> look = draw(person + 1);
  const std::vector<float> noise = draw((view + 1) * 100'000 + frame);
  for (std::size_t i = 0; i < size; ++i) look[i] += 2 + 1.2F * noise[i];
  return look;
}

// Eight people walk side by side through one view. In the middle each two neighbours change lanes
// at a stroke, which the boxes do not show: only looks can tell who goes on where.
Site swapping_site(std::size_t embedding_size) {
  Site site = crossing_site();
  site.duration_s = 10;
  site.walks.clear();
  for (int lane = 0; lane < 8; ++lane) {
    const double x = 1.2 * lane - 4.2;
    site.walks.push_back({.corners = {{x, 16}, {x, 9}}, .speed_mps = 0.7});
  }
  site.embedding_of = [embedding_size](std::size_t, std::size_t walk, int frame) {
    return make_embedding(look_of_stranger(frame >= 50 && walk < 4 ? walk ^ 1U : walk, walk, frame, embedding_size));
  };
  return site;
}

class PresetsTest : public QObject {
  Q_OBJECT

  Scratch scratch_;
  int projects_ = 0;

  // A models folder in which one network is untrained.
  Environment with_random(NetworkKind kind) {
    const fs::path folder = scratch_ / name_of(kind);
    for (int each = 0; each < kNetworkKinds; ++each) {
      Weights weights = shipped_weights(default_models_folder(), static_cast<NetworkKind>(each));
      if (weights.kind == kind) {
        weights.parameters.clear();
        weights.parameters = make_network(weights)->parameters();
        std::ranges::shuffle(weights.parameters, std::mt19937(1));
      }
      write_weights(folder / (name_of(weights.kind) + ".weights"), weights);
    }
    return {.models_folder = folder};
  }

  Result run(const Scene& scene, const std::string& method, const Environment& environment = {}) {
    Project project = Project::create(scratch_ / (std::to_string(++projects_) + ".floortrace"), scene);
    Options options = quick_options();
    set_option(options, "method", method);
    return run_project(project, options, environment).result;
  }

  // Whether the four lanes that change person are cut there, and nothing else is.
  static bool is_cut_at_the_swaps(const Result& result) {
    return result.cuts.size() == 4 && std::ranges::all_of(result.cuts, [&](const Cut& cut) {
             return std::abs(result.tracklet(cut.after).first_frame() - 50) <= 2;
           });
  }

 private Q_SLOTS:
  void the_networks_cleave_any_embedders_looks_data() {
    QTest::addColumn<QString>("method");
    QTest::addColumn<int>("size");
    QTest::addColumn<int>("cleaver");
    const auto number = [](NetworkKind kind) { return static_cast<int>(kind); };
    QTest::newRow("ma2021, 48") << "ma2021" << 48 << number(NetworkKind::cleaving);
    QTest::newRow("ma2021, 300") << "ma2021" << 300 << number(NetworkKind::cleaving);
    QTest::newRow("trajectory-factory") << "trajectory-factory" << 128 << number(NetworkKind::reconnection);
  }
  void the_networks_cleave_any_embedders_looks() {
    QFETCH(const QString, method);
    QFETCH(const int, size);
    QFETCH(const int, cleaver);
    const Scene scene = swapping_site(size).scene();
    QVERIFY(is_cut_at_the_swaps(run(scene, method.toStdString())));
    QVERIFY(!is_cut_at_the_swaps(
        run(scene, method.toStdString(), with_random(static_cast<NetworkKind>(cleaver)))));
  }

  void each_preset_needs_its_weights_data() {
    QTest::addColumn<QString>("method");
    QTest::addColumn<QString>("network");
    for (const auto& [method, network] :
         {std::pair("ma2021", "reconnection"), {"ma2021", "motion"}, {"trajectory-factory", "motion"}, {"trackletnet", "trackletnet"}})
      QTest::addRow("%s %s", method, network) << method << network;
  }
  void each_preset_needs_its_weights() {
    QFETCH(const QString, method);
    QFETCH(const QString, network);
    Site site = square_site(12, 1);
    site.rate_hz = 5;
    site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
      return std::fmod(time_s + static_cast<double>(walk), 5) < 1.2;
    };
    site.embedding_of = [](std::size_t camera, std::size_t walk, int frame) {
      return make_embedding(look_of_stranger(walk, 2 * walk + camera, frame, 96));
    };
    // One camera, so that no other makes up for a network.
    Scene scene = site.scene();
    scene.cameras.pop_back();
    const auto score_with = [&](const Environment& environment) {
      const Result result = run(scene, method.toStdString(), environment);
      return std::pair(site.floor_scores(result).idf1(), result.provenance.networks);
    };
    const auto [trained, called] = score_with({});
    QVERIFY(std::ranges::count(called, network.toStdString()) == 1);
    const double untrained = score_with(with_random(network_named(network.toStdString()).value())).first;
    QVERIFY2(trained > untrained + 3, qPrintable(QString("%1, %2").arg(trained).arg(untrained)));
  }

  void only_networks_that_were_called_are_listed_even_when_nothing_is_run_again() {
    using Names = std::vector<std::string>;
    const Scene scene = swapping_site(32).scene();
    QCOMPARE(run(scene, "ma2021").provenance.networks, (Names{"appearance", "cleaving", "reconnection", "motion"}));
    QCOMPARE(run(scene, "transform-space").provenance.networks, Names{"appearance"});
    QCOMPARE(run(scene, "auto").provenance.networks, Names());
    // With no footage there are no poses, and with no embeddings no looks.
    QCOMPARE(run(scene, "state-aware").provenance.networks, Names());
    QCOMPARE(run(street_site().scene(), "ma2021").provenance.networks, Names{"motion"});

    Project project = Project::create(scratch_ / "twice.floortrace", scene);
    Options options = quick_options();
    options.method = Method::ma2021;
    options.cleave.enabled = false;
    run_project(project, options, {});
    const RunOutcome again = run_project(project, options, {});
    QVERIFY(again.was_up_to_date);
    QCOMPARE(again.result.provenance.networks, (Names{"appearance", "reconnection", "motion"}));
  }

  void the_gate_only_admits_and_the_network_decides() {
    // Whoever comes out from behind the pillar walks on exactly as the one who went behind it, but
    // in two lanes is a stranger.
    Site site = swapping_site(64);
    site.is_hidden = [](std::size_t, std::size_t, double time_s) { return time_s > 4 && time_s < 6.2; };
    site.embedding_of = [](std::size_t, std::size_t walk, int frame) {
      return make_embedding(look_of_stranger(frame > 50 && walk < 2 ? walk + 20 : walk, walk, frame, 64));
    };
    QCOMPARE(run(site.scene(), "ma2021").people.size(), 10U);
  }

  void nobody_is_in_two_rooms_at_once_unless_looks_show_that_the_cameras_overlap() {
    const auto seen = [](int camera, double start_s) {
      return Walker{.spans = {{{}, CameraId{camera}, start_s, start_s + 5}}, .look = {.count = 1}};
    };
    QVERIFY(!pass_floor_gate(seen(1, 0), seen(2, 2), {}, {}));
    QVERIFY(pass_floor_gate(seen(1, 0), seen(2, 6), {}, {}));
    const std::vector walkers{seen(1, 0), seen(2, 2), seen(3, 2)};
    const CameraPairs overlapping = overlapping_by_look(walkers, [](const Walker& a, const Walker& b) {
      return std::max(a.spans[0].camera, b.spans[0].camera) == CameraId{2} ? 4 : -4;
    });
    QVERIFY(pass_floor_gate(walkers[0], walkers[1], {}, overlapping));
    QVERIFY(!pass_floor_gate(walkers[0], walkers[2], {}, overlapping));
  }

  void a_network_of_an_earlier_design_is_kept_but_not_used() {
    Project project = Project::create(scratch_ / "old.floortrace", swapping_site(32).scene());
    project.save_network({NetworkKind::cleaving, "given", 32, {1, 2, 3}});
    std::string notices;
    const RunOutcome outcome = run_project(project, quick_options(), {}, {.on_notice = [&](const std::string& text) { notices += text; }});
    QVERIFY(outcome.result.provenance.networks.empty());
    VERIFY_SAYS(notices.c_str(), "of an earlier design");
    QCOMPARE(project.load_networks().size(), 1U);
  }
};

FLOORTRACE_SUITE("presets", PresetsTest);

}  // namespace
}  // namespace floortrace::testing

#include "presets_test.moc"
