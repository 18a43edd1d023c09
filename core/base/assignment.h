#pragma once

#include <vector>

namespace floortrace {

// A pairing that may be made. Rows and columns are any numbers, dense or not.
struct Offer {
  int row = 0;
  int column = 0;
  double gain = 0;
};

// The indices, ascending, of the offers with the greatest total gain that use no row or column
// twice. Offers that gain nothing are never taken. The work follows the number of offers that
// compete, not rows times columns.
std::vector<int> best_assignment(const std::vector<Offer>& offers);

// For each of the offers `taken`, how much the total would fall if a rival offer were taken in
// its place, with the rows and columns that this frees paired off. Infinite where it has no rival.
std::vector<double> assignment_margins(const std::vector<Offer>& offers,
                                       const std::vector<int>& taken);

}  // namespace floortrace
