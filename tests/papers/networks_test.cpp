#include "core/papers/networks.h"

#include <algorithm>
#include <random>

#include "core/papers/gates.h"
#include "core/papers/training/look_generator.h"
#include "core/pipeline/run.h"
#include "tests/support/scratch.h"
#include "tests/support/site_network.h"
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

// Eight people walk side by side through one view, for ten seconds.
Site lanes_site(const std::function<Embedding(std::size_t lane, int frame)>& look_of) {
  Site site = crossing_site();
  site.duration_s = 10;
  site.walks.clear();
  for (int lane = 0; lane < 8; ++lane) {
    const double x = 1.2 * lane - 4.2;
    site.walks.push_back({.corners = {{x, 16}, {x, 9}}, .speed_mps = 0.7});
  }
  site.embedding_of = [look_of](std::size_t, std::size_t lane, int frame) {
    return make_embedding(look_of(lane, frame));
  };
  return site;
}

// In four lanes a stranger takes the walker's place during the middle second, which the boxes do
// not show.
Site swapping_site(std::size_t size) {
  return lanes_site([size](std::size_t lane, int frame) {
    Embedding look = look_of_stranger(lane, lane, frame, size);
    if (lane < 4)
      mix_into(look, look_of_stranger(lane + 20, lane, frame, size),
               std::clamp((frame - 45) / 10.0, 0.0, 1.0));
    return look;
  });
}

// Everybody passes behind a pillar, which fills the crops on both its sides. Whoever comes out
// walks on exactly as the one who went in, but in four lanes is a stranger.
Site pillar_site() {
  Site site = lanes_site([](std::size_t lane, int frame) {
    Embedding look = look_of_stranger(frame > 50 && lane < 4 ? lane + 20 : lane, lane, frame, 64);
    if (std::abs(frame - 50) < 15)
      mix_into(look, look_of_stranger(lane + 40, lane, frame, 64), 0.7);
    return look;
  });
  site.is_hidden = [](std::size_t, std::size_t, double time_s) {
    return std::abs(time_s - 5) < 1.1;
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
      }
      write_weights(folder / (name_of(weights.kind) + ".weights"), weights);
    }
    return {.models_folder = folder};
  }

  Result run(const Scene& scene, const std::string& method, const Environment& environment = {},
             Options options = quick_options()) {
    Project project =
        Project::create(scratch_ / (std::to_string(++projects_) + ".floortrace"), scene);
    set_option(options, "method", method);
    return run_project(project, options, environment).result;
  }

  // Whether the four lanes that change person are cut there, and nothing else is.
  static bool is_cut_at_the_swaps(const Result& result) {
    return result.cuts.size() == 4 && std::ranges::all_of(result.cuts, [&](const Cut& cut) {
             return std::abs(result.tracklet(cut.after).first_frame() - 50) <= 4;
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
    QTest::newRow("trajectory-factory")
        << "trajectory-factory" << 48 << number(NetworkKind::reconnection);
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

  void trained_weights_follow_people_better_than_random_ones_data() {
    QTest::addColumn<QString>("method");
    QTest::addColumn<QString>("network");
    for (const auto& [method, network] : {std::pair("ma2021", "motion"),
                                          {"trajectory-factory", "motion"},
                                          {"trackletnet", "trackletnet"}})
      QTest::addRow("%s %s", method, network) << method << network;
  }
  void trained_weights_follow_people_better_than_random_ones() {
    QFETCH(const QString, method);
    QFETCH(const QString, network);
    const NetworkKind kind = network_named(network.toStdString()).value();
    // One camera, so that no other makes up for a network.
    Site site = square_site(12, 1);
    site.cameras.pop_back();
    Options options = quick_options();
    if (kind == NetworkKind::motion) {
      site.rate_hz = 2;
      options.reconnect.enabled = false;
    } else {
      site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
        return std::fmod(time_s + static_cast<double>(walk), 5) < 1.2;
      };
      site.embedding_of = [](std::size_t, std::size_t walk, int frame) {
        return make_embedding(look_of_stranger(walk, walk, frame, 96));
      };
    }
    const auto score_with = [&](const Environment& environment) {
      return site.floor_scores(run(site.scene(), method.toStdString(), environment, options))
          .idf1();
    };
    const double trained = score_with({});
    const double untrained = score_with(with_random(kind));
    QVERIFY2(trained > untrained + 5, qPrintable(QString("%1, %2").arg(trained).arg(untrained)));
  }

  // These two change a preset's result too little for a small scene to show.
  void the_head_keeps_site_looks_apart_and_the_classifier_knows_front_from_back() {
    const auto network_in = [](const Environment& environment, NetworkKind kind) {
      return make_network(shipped_weights(environment.models_folder, kind));
    };
    const auto most_confusion = [&](const Environment& environment) {
      std::vector<Detection> axes(kSiteLookSize);
      for (std::size_t i = 0; i < axes.size(); ++i) {
        Embedding look(kSiteLookSize);
        look[i] = 1;
        axes[i].embedding = hold_embedding(look);
      }
      apply_appearance_head(*network_in(environment, NetworkKind::appearance), axes);
      double most = 0;
      for (std::size_t a = 0; a < axes.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b)
          most = std::max(most, std::abs(1 - cosine_distance(axes[a].embedding->look(),
                                                             axes[b].embedding->look())));
      }
      return most;
    };
    QVERIFY2(most_confusion({}) < 0.22, qPrintable(QString::number(most_confusion({}))));
    QVERIFY(most_confusion(with_random(NetworkKind::appearance)) > 0.22);

    const auto knows_both = [&](const Environment& environment) {
      std::vector<Detection> people;
      // Seen from the front, somebody's left is on the picture's right.
      for (const float left : {0.08F, -0.08F}) {
        Pose pose;
        pose.keypoints.fill({0.5F, 0.15F, 0.6F});
        pose.keypoints[kLeftShoulder] = {0.5F + left, 0.25F, 0.6F};
        pose.keypoints[kRightShoulder] = {0.5F - left, 0.25F, 0.6F};
        pose.keypoints[kLeftHip] = {0.5F + 0.6F * left, 0.52F, 0.6F};
        pose.keypoints[kRightHip] = {0.5F - 0.6F * left, 0.52F, 0.6F};
        people.push_back({.pose = std::make_shared<const Pose>(pose)});
      }
      apply_orientation(*network_in(environment, NetworkKind::orientation), people);
      return people[0].pose->orientation == Orientation::front &&
             people[1].pose->orientation == Orientation::back;
    };
    QVERIFY(knows_both({}));
    QVERIFY(!knows_both(with_random(NetworkKind::orientation)));
  }

  void only_networks_that_were_called_are_listed_even_when_nothing_is_run_again() {
    using Names = std::vector<std::string>;
    const Scene scene = swapping_site(32).scene();
    QCOMPARE(run(scene, "ma2021").provenance.networks,
             (Names{"appearance", "cleaving", "reconnection", "motion"}));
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
    // With no cuts there is no pair for the Siamese network to judge.
    QCOMPARE(again.result.provenance.networks, (Names{"appearance", "motion"}));
  }

  void the_gate_only_admits_and_the_network_decides() {
    Options options = quick_options();
    options.cleave.enabled = false;
    QCOMPARE(run(pillar_site().scene(), "ma2021", {}, options).people.size(), 12U);
  }

  void nobody_is_in_two_rooms_at_once_unless_looks_show_that_the_cameras_overlap() {
    const auto seen = [](int camera, double start_s) {
      return Walker{.spans = {{{}, CameraId{camera}, start_s, start_s + 5}}, .look = {.count = 1}};
    };
    QVERIFY(!pass_floor_gate(seen(1, 0), seen(2, 2), {}, {}));
    QVERIFY(pass_floor_gate(seen(1, 0), seen(2, 6), {}, {}));
    const std::vector walkers{seen(1, 0), seen(2, 2), seen(3, 2)};
    const CameraPairs overlapping =
        overlapping_by_look(walkers, [](const Walker& a, const Walker& b) {
          return std::max(a.spans[0].camera, b.spans[0].camera) == CameraId{2} ? 4 : -4;
        });
    QVERIFY(pass_floor_gate(walkers[0], walkers[1], {}, overlapping));
    QVERIFY(!pass_floor_gate(walkers[0], walkers[2], {}, overlapping));
  }

  void a_network_for_other_embeddings_is_kept_but_not_used() {
    Project project = Project::create(scratch_ / "old.floortrace", swapping_site(32).scene());
    add_site_network(project, {NetworkKind::appearance, "another", 32, {1, 2, 3}});
    std::string notices;
    const Monitor listening{.on_notice = [&](const std::string& text) { notices += text; }};
    Options options = quick_options();
    run_project(project, options, {}, listening);
    QVERIFY(notices.find("is for other embeddings") == std::string::npos);
    options.method = Method::transform_space;
    run_project(project, options, {}, listening);
    VERIFY_SAYS(notices.c_str(), "is for other embeddings");
    QCOMPARE(project.load_networks().size(), 1U);
  }
};

FLOORTRACE_SUITE("papers/networks", PresetsTest);

}  // namespace
}  // namespace floortrace::testing

#include "networks_test.moc"
