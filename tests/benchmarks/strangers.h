#pragma once

namespace floortrace {

// Prints a table row for each kind of synthetic open site, as the mean over so many seeds.
void measure_open_sites(int seeds);

}  // namespace floortrace
