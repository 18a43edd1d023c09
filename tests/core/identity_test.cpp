#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <numeric>

#include "core/base/statistics.h"
#include "core/identity/learning.h"
#include "core/identity/mending.h"
#include "core/identity/routes.h"
#include "core/pipeline/run.h"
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
    const double plain_share = track(scene).model->looks.in_one_camera.lookalike_share;
    // A detector that also boxes everybody's upper half, as surely as the whole.
    for (Camera& camera : scene.cameras) {
      Given doubled{camera.given->fingerprint + " doubled", std::vector<Detection>(), {}};
      for (const Detection& each : camera.given->detections.value()) {
        doubled.detections->insert(doubled.detections->end(), 2, each);
        doubled.detections->back().box.height *= 0.4;
      }
      camera.given = std::make_shared<const Given>(std::move(doubled));
    }
    QVERIFY(track(scene).model->looks.in_one_camera.lookalike_share < plain_share + 0.01);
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

  void a_tracklet_changes_person_after_the_groups_have_formed() {
    const Scene scene = commuters_site().scene();
    const Result result = track(scene);
    std::vector<Segment> segments = segments_of(result.tracklets, scene);
    Partition partition(segments);
    const Neighbours neighbours(segments.size());
    // The first person has the second's last tracklet in place of their own.
    const auto latest = [&](const Person& person) {
      return number_of(std::ranges::max(
          person.tracklets, {}, [&](TrackletId id) { return segments[number_of(id)].start_s; }));
    };
    const int lost = latest(result.people[0]);
    const int taken = latest(result.people[1]);
    for (const Person& person : result.people) {
      for (const TrackletId id : person.tracklets) {
        const Person& holder = number_of(id) == taken ? result.people[0] : person;
        if (number_of(id) != lost)
          partition.unite(partition.cluster_of(number_of(holder.tracklets.front())),
                          partition.cluster_of(number_of(id)));
      }
    }
    apply_model(*result.model, segments, partition);
    const Coverage coverage(result.tracklets);
    const IdentityOptions options;
    const SolverContext context{scene, result, coverage, options};
    const Judge judge(context, *result.model);
    const Monitor monitor;
    const int second = number_of(result.people[1].tracklets.front());
    QVERIFY(!partition.are_one(taken, second));
    Mender(partition, neighbours, judge, monitor).reassign({{&segments[taken]}});
    QVERIFY(partition.are_one(taken, second));
  }

  void an_edit_changes_only_whom_it_names_and_finds_a_place_for_what_it_frees() {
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

    Review review(found, scene, quick_options());
    review.adopt(review.editor().answer(first.front(), first.back(), Fact::same_person));
    const Result& result = review.revision().result;
    for (const Anchor& place : first) QCOMPARE(number_at(review, place), 1);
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
    const OpenSite site({.people = 160, .return_share = 0.2});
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
    QVERIFY(after.model->transits.return_share > 1.2 * before.model->transits.return_share);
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

FLOORTRACE_SUITE("identity", IdentityTest);

}  // namespace
}  // namespace floortrace::testing

#include "identity_test.moc"
