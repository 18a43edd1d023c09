#include <algorithm>

#include "core/base/files.h"
#include "core/papers/fused_feature.h"
#include "core/papers/networks.h"
#include "core/papers/siamese.h"
#include "core/papers/training/look_generator.h"
#include "core/papers/training/splices.h"
#include "core/pipeline/corpora.h"
#include "core/pipeline/intake.h"
#include "core/pipeline/run.h"
#include "core/pipeline/train.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/site_network.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

// People whose embeddings drift slowly, and widely, in half of their dimensions; the other half
// says who they are. Plain distances are poor here, and there is something to learn.
Scene drifting_scene() {
  Site site = square_site(60, 5);
  site.cameras.pop_back();
  for (std::size_t i = 0; i < site.walks.size(); ++i)
    site.walks[i].start_s = 1.5 * static_cast<double>(i);
  site.duration_s = 100;
  site.look_drift = 0.4;
  site.has_embeddings = true;
  return site.scene();
}

// From the tracklets that `auto` finds, with poses that show the way they walk.
Corpus corpus_of(const Scene& scene, bool has_site_looks) {
  Corpus corpus{.scene = scene, .motion = {{scene.cameras[0].id, {}}}, .embedder = "synthetic"};
  for (Tracklet& tracklet : embedded_tracklets(scene)) {
    std::vector<Detection>& all = tracklet.detections.edit();
    for (std::size_t i = 1; i < all.size(); ++i) {
      const double across = all[i].box.centre().x - all[i - 1].box.centre().x;
      const double nearer = all[i].box.bottom() - all[i - 1].box.bottom();
      Pose pose;
      pose.keypoints.fill({0.5F + static_cast<float>(0.01 * across), 0.4F, 0.9F});
      pose.keypoints[kLeftShoulder].x += static_cast<float>(0.05 * nearer);
      pose.keypoints[kRightShoulder].x -= static_cast<float>(0.05 * nearer);
      all[i].pose = std::make_shared<const Pose>(pose);
    }
    if (all.size() > 15)
      corpus.specimens.push_back({tracklet, static_cast<int>(corpus.specimens.size())});
  }
  if (has_site_looks) corpus.use_site_looks();
  corpus.finish();
  return corpus;
}

class LearningTest : public QObject {
  Q_OBJECT

  Scene scene_;
  Corpus corpus_;
  Corpus of_site_looks_;

 private Q_SLOTS:
  void initTestCase() {
    scene_ = drifting_scene();
    corpus_ = corpus_of(scene_, false);
    of_site_looks_ = corpus_of(scene_, true);
  }

  void label_ids_name_one_person_only_across_calibrated_cameras() {
    const Scratch scratch;
    write_scene_folder(street_site().scene(), scratch / "site");
    for (const char* file : {"site/c1/gt/gt.txt", "site/c2/gt/gt.txt"})
      scratch.write(file, "1,1,100,100,40,100,1,1,1\n2,1,104,100,40,100,1,1,1\n");
    Project crops = training_cache(scratch / "crops.floortrace");
    const auto labelled_people = [&] {
      Corpus corpus;
      add_labelled(corpus, scratch / "site", {}, {}, crops.cache(), {});
      corpus.finish();
      return corpus.people();
    };
    QCOMPARE(labelled_people(), 1);
    std::filesystem::remove(scratch / "site/c1/pairs.csv");
    QCOMPARE(labelled_people(), 2);
  }

  void nobody_is_both_taught_and_examined_and_splices_are_what_they_say() {
    const auto held_out = std::ranges::count(corpus_.specimens, true, &Specimen::is_held_out);
    COMPARE_NEAR(static_cast<double>(held_out) / static_cast<double>(corpus_.specimens.size()), 0.3,
                 0.05);
    Sampler validation(corpus_, true, 1);
    Splicer splicer(validation);
    for (int i = 0; i < 50; ++i) {
      const Splice splice = validation.until_found("splice", [&] { return splicer.impure(20, 1); });
      const std::size_t cut = splice.cut.value();
      QVERIFY(cut >= 2 && cut <= 18 && splice.first_person != splice.second_person);
      for (const Specimen& each : corpus_.specimens) {
        if (each.person == splice.first_person || each.person == splice.second_person)
          QVERIFY(each.is_held_out);
      }
      QVERIFY(distance(splice.sequence[cut - 1]->box.centre(), splice.sequence[cut]->box.centre()) <
              splice.sequence[cut]->box.height);
    }
  }

  void every_network_learns_data() {
    QTest::addColumn<int>("steps");
    QTest::addColumn<double>("least_gain");
    QTest::newRow("appearance") << 150 << 5.0;
    QTest::newRow("cleaving") << 60 << 25.0;
    QTest::newRow("reconnection") << 54 << 0.5;
    QTest::newRow("motion") << 200 << 40.0;
    QTest::newRow("trackletnet") << 120 << 15.0;
    QTest::newRow("orientation") << 100 << 40.0;
  }
  void every_network_learns() {
    QFETCH(const int, steps);
    QFETCH(const double, least_gain);
    const NetworkKind kind = network_named(QTest::currentDataTag()).value();
    const Training training = train_network(
        kind, kind == NetworkKind::appearance ? corpus_ : of_site_looks_, {.steps = steps});
    QVERIFY2(training.score > training.start_score + least_gain, training.report().c_str());
  }

  void a_training_that_gains_nothing_gives_back_its_start() {
    // Nothing can better a perfect score.
    Site clear = square_site(30, 2);
    clear.has_embeddings = true;
    int checkpoints = 0;
    const Training training =
        train_network(NetworkKind::appearance, corpus_of(clear.scene(), false), {.steps = 12},
                      [&](const Training&) { ++checkpoints; });
    QCOMPARE(training.step, 0);
    QCOMPARE(checkpoints, 0);
    QCOMPARE(training.score, training.start_score);
    VERIFY_SAYS(training.report().c_str(), "did not improve");
  }

  void generated_people_change_where_asked_and_habits_are_fitted_rightly() {
    const std::vector<float> even(kSiteLookSize, 0.125F);
    const LookDynamics truth{.spreads = {{even, even}},
                             .habits = {{.noise = 0.2, .drift = 0.2, .drift_s = 0.5}},
                             .camera_shares = {0.3},
                             .rival_cosines = {0.25},
                             .occlusions = {{}}};
    Sampler dice(corpus_, false, 1);
    LookGenerator site(truth, dice);
    const Embedding first = site.new_person();
    const Embedding second = site.new_person();
    COMPARE_NEAR(1 - cosine_distance(first, second), 0.25, 1e-4);
    const LookRun changing = site.tracklet({first, second}, {40}, 100);
    QCOMPARE(std::ranges::count(changing.people, 1), 60);
    const auto leaning = [&](int from, int to) {
      double sum = 0;
      for (int i = from; i < to; ++i)
        sum +=
            cosine_distance(changing.looks[i], second) - cosine_distance(changing.looks[i], first);
      return sum / (to - from);
    };
    QVERIFY(leaning(10, 30) > 0.2 && leaning(55, 90) < -0.2);

    // A person's own share, and noise that is new in every frame.
    Corpus steady{.scene = {.cameras = {{.clock = {.rate_hz = 10, .frame_count = 80}}}}};
    for (int person = 0; person < 6; ++person) {
      const Embedding own = site.new_person();
      Tracklet& walk = steady.specimens.emplace_back(Specimen{.person = person}).tracklet;
      for (int frame = 0; frame < 80; ++frame) {
        Embedding look = own;
        for (float& value : look)
          value = static_cast<float>(std::sqrt(0.7) * value + std::sqrt(0.3) * dice.noise() / 8);
        walk.detections.push_back({.frame = frame, .embedding = make_embedding(look)});
      }
    }
    for (const LookHabit& habit : fit_look_dynamics(Sampler(steady, false, 1)).habits) {
      COMPARE_NEAR(habit.noise + habit.drift, 0.3, 0.06);
      COMPARE_NEAR(habit.person(), 0.7, 0.06);
    }
  }

  void training_is_seeded_and_goes_on_from_a_checkpoint() {
    const Scratch scratch;
    const auto train = [&](unsigned seed) {
      return train_network(
          NetworkKind::appearance, corpus_, {.steps = 30, .seed = seed},
          [&](const Training& best) { write_weights(scratch / "w", best.weights); });
    };
    const Training other = train(2);
    const Training first = train(1);
    QVERIFY(first.weights.parameters == train(1).weights.parameters);
    QVERIFY(first.weights.parameters != other.weights.parameters);
    QCOMPARE(train_network(NetworkKind::appearance, corpus_,
                           {.steps = 1, .start = read_weights(scratch / "w")})
                 .start_score,
             first.score);
    VERIFY_SAYS(failure_of([&] {
                  train_network(NetworkKind::cleaving, corpus_, {.start = first.weights});
                }),
                "of another network");
    VERIFY_SAYS(failure_of([&] {
                  read_weights(scratch.write("w", read_file(scratch / "w").substr(0, 500)));
                }),
                "w: is damaged");
  }

  void a_network_that_an_earlier_release_adapted_to_the_site_is_still_used() {
    const Scratch scratch;
    const Scene scene = drifting_scene();
    Project project = Project::create(scratch / "site.floortrace", scene);
    const std::size_t size =
        scene.cameras[0].given->detections.value().at(0).embedding->values().size();
    Weights head{NetworkKind::appearance, "given", static_cast<int>(size)};
    head.parameters = make_network(head)->parameters();
    add_site_network(project, head);
    Options options = quick_options();
    options.method = Method::transform_space;
    QCOMPARE(run_project(project, options, {}).result.provenance.networks.at(0), "appearance");
    QCOMPARE(project.load_networks().at(0).parameters, head.parameters);
  }

  void corrections_say_who_is_who_in_what_a_site_learns_from() {
    const Scratch scratch;
    Site site = street_site();
    site.has_embeddings = true;
    Scene scene = site.scene();
    const Result result = track(scene);
    const auto anchor = [&](TrackletId tracklet) {
      const Tracklet& own = result.tracklet(tracklet);
      return Anchor{own.camera, own.detections[9].frame, own.detections[9].box};
    };
    scene.corrections = {{CorrectionId{1}, Fact::different_people,
                          anchor(result.people[0].tracklets.front()),
                          anchor(result.people[0].tracklets.back())}};
    Project project = Project::create(scratch / "site.floortrace", scene);
    run_project(project, quick_options(), {});
    Corpus corpus;
    add_found_people(corpus, project, {.embeddings = true}, {}, {});
    corpus.finish();
    // Three people in two cameras each, of whom the user has made one into two.
    QCOMPARE(corpus.specimens.size(), 6U);
    QCOMPARE(corpus.people(), 4);
    QCOMPARE(std::ranges::count_if(corpus.specimens,
                                   [&](const Specimen& each) {
                                     return std::ranges::any_of(each.rivals, [&](int rival) {
                                       return corpus.specimens[rival].tracklet.camera !=
                                              each.tracklet.camera;
                                     });
                                   }),
             2);
  }

  void the_shipped_networks_cut_and_tell_apart_real_people() {
    const Scratch scratch;
    write_demo_clip(scratch / "north.mp4", "north", 70);
    Project project = project_for_inputs(scratch / "site.floortrace", {scratch / "north.mp4"});
    project.save_settings({{"method", "state-aware"}});
    const RunOutcome outcome = run_project(project, options_from(project.load_settings()), {});
    QCOMPARE(outcome.result.provenance.networks, std::vector<std::string>{"orientation"});
    Corpus corpus;
    add_found_people(corpus, project, {true, true}, {}, {});
    corpus.use_site_looks();
    std::ranges::sort(corpus.specimens, std::greater(),
                      [](const Specimen& each) { return each.tracklet.detections.size(); });
    const Networks shipped({NetworkKind::cleaving, NetworkKind::reconnection}, {},
                           default_models_folder(), {corpus.embedder, corpus.embedding_size()},
                           Device::cpu);

    // The two who walk up the road side by side.
    const Sequence a = embedded_among(corpus.specimens.at(0).tracklet.detections);
    const Sequence b = embedded_among(corpus.specimens.at(1).tracklet.detections);
    const Sequence first_half(a.begin(), a.begin() + 20);
    Sequence spliced = first_half;
    spliced.insert(spliced.end(), b.end() - 20, b.end());
    const CleavingReader read = heads_reader(*shipped.find(NetworkKind::cleaving));
    QVERIFY(read(a).impurity_log_odds < 0);
    QVERIFY(read(spliced).impurity_log_odds > 0);
    COMPARE_NEAR(static_cast<int>(read(spliced).step), 19, 1);

    const auto feature = [&](const Sequence& sequence) {
      return general_feature(*shipped.find(NetworkKind::reconnection), sequence);
    };
    QVERIFY(cosine_distance(feature(first_half), feature({a.begin() + 20, a.end()})) <
            cosine_distance(feature(first_half), feature(b)));
    QVERIFY(std::ranges::count_if(a, [](const Detection* each) { return is_unoccluded(*each); }) >
            std::ssize(a) / 2);
  }
};

FLOORTRACE_SUITE("papers/training", LearningTest);

}  // namespace
}  // namespace floortrace::testing

#include "training_test.moc"
