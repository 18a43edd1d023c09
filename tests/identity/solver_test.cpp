#include "core/identity/solver.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <numeric>

#include "core/base/statistics.h"
#include "core/identity/exclusion.h"
#include "core/identity/learning.h"
#include "core/identity/regrouping.h"
#include "core/identity/routes.h"
#include "core/pipeline/run.h"
#include "core/store/version_9_answers.h"
#include "tests/support/open_site.h"
#include "tests/support/reviewing.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

// Six people, who each cross one view and the other in turn, four times, half a minute apart.
Site commuters_site() {
  constexpr std::size_t kPeople = 6;
  Site site{.cameras = {Pinhole{}, Pinhole{.place = {60, 0}, .looking_at = {60, 10}}},
            .duration_s = 200,
            .rate_hz = 5};
  for (int pass = 0; pass < 4; ++pass) {
    for (std::size_t person = 0; person < kPeople; ++person) {
      const double x = pass % 2 * 60;
      const double lane_y = 8 + static_cast<double>(person);
      site.walks.push_back(
          {{{x - 9, lane_y}, {x + 9, lane_y}}, 45.0 * pass + 2.5 * static_cast<double>(person)});
    }
  }
  site.embedding_of = [random = std::mt19937(1)](std::size_t camera, std::size_t walk,
                                                 int) mutable {
    Embedding values(32);
    for (float& value : values) value = std::normal_distribution<float>(0, 0.1F)(random);
    values[walk % kPeople] += 1;
    values[20 + camera] += 0.4F;
    return make_embedding(values);
  };
  return site;
}

Scene without_pairs(Scene scene) {
  for (Camera& camera : scene.cameras) camera.calibration = {};
  return scene;
}

// The middle box of each of a person's tracklets, in time order.
std::vector<Anchor> sightings_of(const Person& person, const Result& result, const Scene& scene) {
  std::vector<Anchor> anchors;
  for (const TrackletId id : person.tracklets) {
    const Tracklet& tracklet = result.tracklet(id);
    anchors.push_back(tracklet.anchor(tracklet.detections[tracklet.detections.size() / 2]));
  }
  std::ranges::sort(anchors, {}, [&](const Anchor& each) { return scene.time_of(each); });
  return anchors;
}

// One walk past a camera for each entry of `order`, 10 s apart. Strangers look nothing alike.
Site visitors_site(const std::vector<int>& order) {
  Site site{.cameras = {Pinhole{}},
            .duration_s = 10.0 * static_cast<double>(order.size() + 1),
            .rate_hz = 5};
  for (std::size_t i = 0; i < order.size(); ++i) {
    const auto lane_y = static_cast<double>(8 + i % 5);
    site.walks.push_back({{{-3, lane_y}, {3, lane_y}}, 10.0 * static_cast<double>(i)});
  }
  site.embedding_of = [order, noise = std::mt19937(1)](std::size_t, std::size_t walk, int) mutable {
    std::mt19937 person(order[walk] + 2);
    Embedding values(128);
    for (float& value : values)
      value = std::normal_distribution<float>()(person) +
              std::normal_distribution<float>(0, 0.3F)(noise);
    return make_embedding(values);
  };
  return site;
}

std::vector<int> strangers(int count) {
  std::vector<int> order(count);
  std::iota(order.begin(), order.end(), 0);
  return order;
}

double cosine(const Embedding& a, const Embedding& b) {
  return 1 - cosine_distance(unit_vector(a), unit_vector(b));
}

class IdentityTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void the_open_sites_looks_are_as_hard_as_real_ones() {
    constexpr int kPeople = 80;
    constexpr int kSites = 8;
    double same = 0;
    double different = 0;
    double best_is_right = 0;
    for (unsigned seed = 1; seed <= kSites; ++seed) {
      EmbeddingSimulator simulator(kPeople, 2, seed);
      std::array<std::vector<Embedding>, 2> means;
      for (const int camera : {0, 1}) {
        for (int person = 0; person < kPeople; ++person) {
          const Embedding view = simulator.view_of(person, camera);
          Look look;
          for (int crop = 0; crop < 7; ++crop) look.add({simulator.crop_of(view), 1, 1});
          means.at(camera).push_back(look.sum);
        }
      }
      for (int person = 0; person < kPeople; ++person) {
        const auto likeness = [&](const Embedding& other) {
          return cosine(means[0][person], other);
        };
        same += likeness(means[1][person]);
        different += likeness(means[1][(person + 1) % kPeople]);
        best_is_right +=
            std::ranges::max_element(means[1], {}, likeness) - means[1].begin() == person ? 1 : 0;
      }
    }
    COMPARE_NEAR(same / kPeople / kSites, 0.86, 0.02);
    COMPARE_NEAR(different / kPeople / kSites, 0.59, 0.03);
    COMPARE_NEAR(best_is_right / kPeople / kSites, 0.87, 0.05);
  }

  void strangers_are_followed_from_camera_to_camera_and_not_merged() {
    for (const bool has_pairs : {false, true}) {
      const OpenSite site({.has_pairs = has_pairs});
      const Result result = track(site.scene());
      const LinkScores scores = site.score(result);
      QVERIFY(scores.right >= 0.95);
      QVERIFY(scores.made >= 0.9);
      QVERIFY(scores.merged < 0.02);
      QVERIFY(result.model->transits.return_share < 0.05);
      // Two ways between each two neighbours.
      const std::vector<UsedRoute> routes = routes_of(result, site.scene());
      for (std::size_t i = 0; i < 4; ++i) {
        QVERIFY(routes.at(i).transits_s.size() > 40);
        COMPARE_NEAR(median(routes[i].transits_s), 42, 3);
      }
    }
  }

  void people_who_come_back_keep_their_number_and_leave_a_break() {
    const Scene scene = commuters_site().scene();
    QCOMPARE(track(without_pairs(scene)).people.size(), 6U);
    const Result result = track(scene);
    QCOMPARE(result.people.size(), 6U);
    for (const Person& person : result.people) {
      QVERIFY(std::ranges::none_of(person.path, [](const PathPoint& each) {
        return each.point.x > 12 && each.point.x < 48;
      }));
    }
    const auto is_long = [](const Link& link) { return link.evidence.gap_s > 20; };
    QCOMPARE(std::ranges::count_if(result.links, is_long), 18);
    for (const Link& link : result.links)
      QVERIFY(!is_long(link) || link.evidence.transit.value().look_odds > 2);

    Options brief = quick_options();
    brief.link.max_gap_s = 20;
    QCOMPARE(track(scene, brief).people.size(), 24U);
  }

  void most_who_come_back_among_strangers_are_known_again() {
    const OpenSite site({.return_share = 0.3});
    const LinkScores scores = site.score(track(site.scene()));
    // Without returns, 86% of the links could be made.
    QVERIFY(scores.made >= 0.9);
    QVERIFY(scores.right >= 0.93);
  }

  void staff_are_known_again_after_hundreds_of_strangers() {
    std::vector<int> order = strangers(500);
    order.insert(order.end(), {0, 1, 2});
    const Result result = track(without_pairs(visitors_site(order).scene()));
    QCOMPARE(result.people.size(), 500U);
    for (int staff = 0; staff < 3; ++staff) QCOMPARE(result.people[staff].tracklets.size(), 2U);
  }

  void whoever_comes_out_of_a_door_is_not_who_has_just_gone_in() {
    Site site = visitors_site(strangers(30));
    for (std::size_t i = 5; i < site.walks.size(); i += 10) {
      const double lane_y = site.walks[i - 1].corners.front().y;
      site.walks[i] = {{{3, lane_y}, {-3, lane_y}}, site.walks[i - 1].start_s + 5.5};
    }
    QCOMPARE(track(site.scene()).people.size(), 30U);
  }

  void looks_hold_when_a_camera_switches_to_grey() {
    // Twenty people come by day and again by night, when all embeddings have shifted one way.
    std::vector<int> order = strangers(20);
    std::ranges::copy(strangers(20), std::back_inserter(order));
    Site site = visitors_site(order);
    site.embedding_of = [by_day = site.embedding_of](std::size_t camera, std::size_t walk,
                                                     int frame) mutable {
      Embedding values = by_day(camera, walk, frame)->look();
      if (walk >= 20) values[0] += 2;
      return make_embedding(values);
    };
    const Result result = track(without_pairs(site.scene()));
    QCOMPARE(result.model->looks.lights.begin()->second.size(), 2U);
    QCOMPARE(result.people.size(), 20U);
    for (const Person& person : result.people) QCOMPARE(person.tracklets.size(), 2U);
    QCOMPARE(track(visitors_site(order).scene()).model->looks.lights.begin()->second.size(), 1U);
  }

  void doubled_boxes_are_not_taken_for_people_who_dress_alike() {
    Scene scene = without_pairs(commuters_site().scene());
    const double plain_share = track(scene).model->looks.lookalike_share;
    // A detector that also boxes everybody's upper half, as surely as the whole.
    for (Camera& camera : scene.cameras) {
      Given doubled{camera.given->fingerprint + " doubled", std::vector<Detection>(), {}};
      for (const Detection& each : camera.given->detections.value()) {
        doubled.detections->insert(doubled.detections->end(), 2, each);
        doubled.detections->back().box.height *= 0.4;
      }
      camera.given = std::make_shared<const Given>(std::move(doubled));
    }
    QVERIFY(track(scene).model->looks.lookalike_share < plain_share + 0.01);
  }

  void without_returns_a_walk_between_cameras_is_still_one_visit() {
    Options options = quick_options();
    options.link.follows_returns = false;
    const OpenSite site({.people = 80, .return_share = 0.5});
    const Result result = track(site.scene(), options);
    QVERIFY(std::ranges::none_of(result.links,
                                 [](const Link& link) { return link.evidence.gap_s > 90; }));
    QVERIFY(std::ranges::count(result.links, LinkKind::handover, &Link::kind) > 100);
  }

  void cameras_without_pairs_are_found_to_overlap() {
    Site site = square_site(12, 4);
    site.has_embeddings = true;
    const Result overlapping = track(without_pairs(site.scene()));
    QCOMPARE(overlapping.model->overlaps.size(), 1U);
    QCOMPARE(overlapping.people.size(), 12U);
    QVERIFY(track(OpenSite({.people = 80}).scene()).model->overlaps.empty());
  }

  void every_move_raises_the_total_by_its_gain_and_a_shuffled_grouping_is_put_right() {
    Site crowded = square_site(8, 3);
    crowded.miss_chance = 0.3;
    crowded.has_embeddings = true;
    for (const Scene& scene : {commuters_site().scene(), crowded.scene()}) {
      const Result result = track(scene);
      std::vector<Segment> segments = segments_of(result.tracklets, scene);
      Partition partition(segments);
      std::mt19937 random(1);
      for (const Person& person : result.people) {
        for (const TrackletId id : person.tracklets) {
          const Person& holder =
              random() % 5 == 0 ? result.people[random() % result.people.size()] : person;
          partition.unite(partition.cluster_of(number_of(holder.tracklets.front())),
                          partition.cluster_of(number_of(id)));
        }
      }
      const IdentityOptions options;
      add_disagreement(segments, result.model->disagreement_m);
      describe(segments, partition, result.model->looks, options.link.looks);
      const Coverage coverage(result.tracklets);
      const SolverContext context{scene, result, coverage, options};
      // A new judge remembers nothing of the moves.
      const auto total_of = [&](const Partition& grouped) {
        const Judge fresh(context, *result.model);
        double total = 0;
        for (int i = 0; i < grouped.size(); ++i) total += fresh.score(grouped[i].members());
        return total;
      };
      const Judge judge(context, *result.model);
      const Neighbours neighbours(segments, find_encounters(segments, linking_clock(scene)), judge);
      const Monitor monitor;
      double total = total_of(partition);
      int tried = 0;
      Regrouper(partition, neighbours, judge, monitor)
          .for_each_move(partition.cluster_of(0), -20, [&](const Move&, const Regrouping& outcome) {
            Partition moved = partition;
            moved.regroup(outcome.people);
            COMPARE_NEAR(total_of(moved) - total, outcome.gain, 1e-6);
            ++tried;
          });
      QVERIFY(tried > 3);

      while (Regrouper(partition, neighbours, judge, monitor).improve(0.01) > 0)
        QVERIFY(std::exchange(total, total_of(partition)) < total_of(partition));
      for (const Person& person : result.people) {
        for (const TrackletId id : person.tracklets)
          QVERIFY(partition.are_one(number_of(id), number_of(person.tracklets.front())));
      }
    }
  }

  void one_doubled_box_does_not_part_a_person() {
    Scene scene = without_pairs(commuters_site().scene());
    Result run = track(scene);
    // The first person's first walk is cut, and its second part starts with a stray box.
    Tracklet& whole = run.tracklets[number_of(run.people[0].tracklets.front())];
    const int cut = whole.detections[whole.detections.size() / 2].frame;
    Tracklet rest = whole.slice(cut, INT_MAX);
    rest.id = TrackletId{static_cast<int>(run.tracklets.size())};
    rest.detections.edit().front().box.left += rest.detections.front().box.width / 2;
    whole = whole.slice(0, cut);
    QVERIFY(shown_together(whole, rest));
    const TrackletId first = whole.id;
    run.tracklets.push_back(rest);
    run.links.clear();
    run.model = nullptr;
    identify(run, scene, {});
    const auto people = linked_groups(run.tracklets.size(), run.links);
    QCOMPARE(people.size(), 6U);
    QVERIFY(std::ranges::any_of(people, [&](const std::vector<TrackletId>& person) {
      return std::ranges::count(person, first) + std::ranges::count(person, rest.id) == 2;
    }));
  }

  void an_edit_changes_only_whom_it_names_and_what_it_frees_is_asked_about() {
    const Scene scene = commuters_site().scene();
    Result found = track(scene);
    const std::vector<Anchor> first = sightings_of(found.people[0], found, scene);
    const std::vector<Anchor> second = sightings_of(found.people[1], found, scene);
    // As if the run had mixed up the first two on their last pass.
    const auto last_link_of = [&](const Person& person) -> Link& {
      return *std::ranges::max_element(found.links, {}, [&](const Link& link) {
        return std::pair(std::ranges::count(person.tracklets, link.to),
                         scene.span_of(found.tracklet(link.to)));
      });
    };
    Link& one = last_link_of(found.people[0]);
    Link& other = last_link_of(found.people[1]);
    std::ranges::replace(found.people[0].tracklets.edit(), TrackletId(one.to), other.to);
    std::ranges::replace(found.people[1].tracklets.edit(), TrackletId(other.to), one.to);
    std::swap(one.to, other.to);
    one.evidence.log_odds = other.evidence.log_odds = 1;

    Review review(found, scene, quick_options());
    review.adopt(review.editor().answer(first.front(), first.back(), Fact::same_person));
    const Result& result = review.revision().result;
    QCOMPARE(review.scene().corrections.size(), 1U);
    for (const Anchor& place : first) QCOMPARE(number_at(review, place), 1);
    QVERIFY(number_at(review, second.back()) != 2);
    QVERIFY(!review.queue().is_safe_to_stop());

    // An earlier release would have merged the leftover at once, and given it no pin.
    Scene released = review.scene();
    QCOMPARE(with_leftovers_merged(found, released).corrections, released.corrections);
    std::erase_if(released.pins, [](const Pin& pin) { return number_of(pin.number) > 6; });
    const Review opened(found, with_leftovers_merged(found, released), quick_options());
    for (const Anchor& place : second) QCOMPARE(number_at(opened, place), 2);

    review.answer(review.queue().questions.at(0), Fact::same_person);
    QVERIFY(review.queue().is_safe_to_stop());
    for (const Anchor& place : second) QCOMPARE(number_at(review, place), 2);
    QVERIFY(!has_doubled_boxes(result));
    for (const Person& person : std::span(found.people).subspan(2)) {
      for (const TrackletId id : person.tracklets) QVERIFY(result.shares(id, found));
    }
    QCOMPARE(result.model, found.model);
  }

  void a_run_obeys_corrections_and_they_can_be_withdrawn_after_it() {
    const Scratch scratch;
    Project project = Project::create(scratch / "site.floortrace", commuters_site().scene());
    const RunOutcome first = run_project(project, quick_options(), {});
    const std::vector<Anchor> own = sightings_of(first.found.people[0], first.found, first.scene);
    Review before(project);
    before.adopt(before.editor().answer(own.front(), own.back(), Fact::different_people));
    project.save_scene(before.scene());

    const RunOutcome second = run_project(project, quick_options(), {});
    QVERIFY(!second.was_up_to_date);
    QVERIFY(person_at(second.found, own.front()) != person_at(second.found, own.back()));
    for (const Anchor& place : {own.front(), own.back()})
      QCOMPARE(person_at(second.result, place), PersonId{number_at(before, place)});
    QVERIFY(run_project(project, quick_options(), {}).was_up_to_date);

    Review after(project);
    after.adopt(after.editor().withdraw(CorrectionId{1}));
    QCOMPARE(after.revision().result.people.size(), 6U);
    QCOMPARE(number_at(after, own.back()), number_at(after, own.front()));
  }

  void a_run_learns_from_corrections() {
    const OpenSite site({.people = 160, .return_share = 0.1});
    Scene scene = site.scene();
    const Result before = track(scene);
    // The user points out every return, most of which looks alone cannot prove.
    std::map<int, std::vector<Anchor>> sightings;
    for (const Tracklet& tracklet : before.tracklets)
      sightings[site.person_in(tracklet)].push_back(
          tracklet.anchor(tracklet.detections[tracklet.detections.size() / 2]));
    for (int person = 0; person < 160; ++person) {
      const auto time_of = [&](const Anchor& each) { return scene.time_of(each); };
      const Anchor earliest = std::ranges::min(sightings[person], {}, time_of);
      const Anchor latest = std::ranges::max(sightings[person], {}, time_of);
      scene.corrections.push_back({CorrectionId{person + 1}, Fact::same_person, earliest, latest});
    }
    const Result after = track(scene);
    const auto newcomers_in = [](const Result& result) {
      double count = 0;
      for (const Portal& portal : result.model->transits.portals) count += portal.newcomers;
      return count;
    };
    QVERIFY(newcomers_in(after) < newcomers_in(before) - 3);
  }

  void the_model_and_the_reasons_for_long_links_are_saved_and_the_routes_summarised() {
    const Scratch scratch;
    Project project = Project::create(scratch / "site.floortrace", commuters_site().scene());
    const RunOutcome outcome = run_project(project, quick_options(), {});
    const Result loaded = project.load_result().value();
    QVERIFY(loaded.model->looks.axes == outcome.found.model->looks.axes);
    QCOMPARE(loaded.model->transits.routes.size(), outcome.found.model->transits.routes.size());
    const Link longest =
        std::ranges::max(loaded.links, {}, [](const Link& each) { return each.evidence.gap_s; });
    QVERIFY(longest.evidence.transit.value().route_count >= 3);

    const QJsonArray routes = QJsonDocument::fromJson(outcome.json().c_str())["routes"].toArray();
    int there = 0;
    for (const auto& each : routes) {
      const QJsonObject route = each.toObject();
      there += route["from"]["camera"] == "c1" && route["to"]["camera"] == "c2"
                   ? route["count"].toInt()
                   : 0;
      COMPARE_NEAR(route["median_s"].toDouble(), 33, 3);
    }
    QCOMPARE(there, 12);
  }

  void the_main_paper_links_across_fifty_seconds_with_or_without_pairs() {
    Options options = quick_options();
    options.method = Method::ma2021;
    const Scene scene = commuters_site().scene();
    // The gate admits those who walk on to the second camera, and not their way back.
    QCOMPARE(track(scene, options).people.size(), 12U);
    QCOMPARE(track(without_pairs(scene), options).people.size(), 6U);
    options.link.max_gap_s = 8;
    QCOMPARE(track(scene, options).people.size(), 24U);
  }
};

FLOORTRACE_SUITE("identity/solver", IdentityTest);

}  // namespace
}  // namespace floortrace::testing

#include "solver_test.moc"
