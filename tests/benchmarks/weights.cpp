#include "tests/benchmarks/weights.h"

#include <atomic>
#include <iostream>
#include <thread>

#include <nlohmann/json.hpp>

#include "core/association/association.h"
#include "core/identity/solver.h"
#include "core/pipeline/review.h"
#include "tests/benchmarks/labelled_run.h"

namespace floortrace {
namespace {

std::map<std::string, double*> weights_in(LinkOptions& link) {
  return {{"gap_prior", &link.gap_prior},
          {"patience_s", &link.patience_s},
          {"walk_bonus", &link.walk_bonus},
          {"floor_walk_bonus", &link.floor_walk_bonus},
          {"transit_bonus", &link.transit_bonus},
          {"beyond_reach_cost", &link.beyond_reach_cost},
          {"overlap_prior", &link.overlap_prior},
          {"place_error_m", &link.place_error_m},
          {"place_memory_s", &link.place_memory_s},
          {"two_places_cost", &link.two_places_cost},
          {"doubled_box_cost", &link.doubled_box_cost},
          {"unplaced_cost", &link.unplaced_cost},
          {"trust", &link.looks.trust},
          {"noise", &link.looks.noise},
          {"independence", &link.looks.independence},
          {"sharing", &link.looks.sharing},
          {"lookalike", &link.looks.lookalike},
          {"absence_s", &link.looks.absence_s}};
}

double idf1_with(const nlohmann::json& weights, const LabelledRun& run) {
  AssemblyOptions assembly = assembly_of(run.options);
  for (const auto& [name, weight] : weights_in(assembly.identity.link))
    *weight = weights.value(name, *weight);
  Result result = run.found;
  result.links = result.joins;
  result.model = nullptr;
  identify(result, run.scene, assembly.identity);
  result.people = people_of(result, run.scene, assembly, {});
  return run.idf1(result);
}

}  // namespace

void try_weights(const std::vector<std::filesystem::path>& folders_and_projects) {
  std::vector<LabelledRun> runs;
  for (std::size_t i = 0; i < folders_and_projects.size(); i += 2)
    runs.emplace_back(folders_and_projects[i], folders_and_projects[i + 1]);
  for (const double return_share : {0.0, 0.3})
    runs.emplace_back(testing::OpenSite({.return_share = return_share}));
  LinkOptions shipped;
  nlohmann::json defaults;
  for (const auto& [name, weight] : weights_in(shipped)) defaults[name] = *weight;
  std::cout << defaults << std::endl;

  for (std::string line; std::getline(std::cin, line);) {
    const auto weights = nlohmann::json::parse(line);
    std::vector<double> scores(runs.size());
    std::atomic<std::size_t> next = 0;
    std::vector<std::jthread> workers;
    for (unsigned i = 0; i < std::thread::hardware_concurrency(); ++i) {
      workers.emplace_back([&] {
        for (std::size_t own = next++; own < runs.size(); own = next++)
          scores[own] = idf1_with(weights, runs[own]);
      });
    }
    workers.clear();
    std::cout << nlohmann::json(scores) << std::endl;
  }
}

}  // namespace floortrace
