#include "tests/benchmarks/strangers.h"

#include <fmt/core.h>

#include "tests/benchmarks/labelled_run.h"

namespace floortrace {

void measure_open_sites(int seeds) {
  using testing::OpenSiteOptions;
  fmt::print(
      "| People | A minute | Come back | Pairs | Links right | Links made | People merged | IDF1 "
      "|\n");
  fmt::print("|---|---|---|---|---|---|---|---|\n");
  for (OpenSiteOptions options :
       {OpenSiteOptions{}, OpenSiteOptions{.has_pairs = true}, OpenSiteOptions{.people = 60},
        OpenSiteOptions{.people_per_minute = 4}, OpenSiteOptions{.people_per_minute = 30},
        OpenSiteOptions{.return_share = 0.3}}) {
    testing::LinkScores sum;
    double idf1 = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
      options.seed = seed;
      const testing::OpenSite site(options);
      const LabelledRun run(site);
      const testing::LinkScores scores = site.score(run.found);
      idf1 += run.idf1(run.found) / seeds;
      sum = {sum.right + scores.right, sum.made + scores.made, sum.merged + scores.merged};
    }
    const double percent = 100.0 / seeds;
    fmt::print("| {} | {} | {:.0f}% | {} | {:.1f}% | {:.1f}% | {:.1f}% | {:.1f} |\n",
               options.people, options.people_per_minute, 100 * options.return_share,
               options.has_pairs ? "Yes" : "No", percent * sum.right, percent * sum.made,
               percent * sum.merged, idf1);
  }
}

}  // namespace floortrace
