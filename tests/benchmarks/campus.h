#pragma once

#include <filesystem>

namespace floortrace {

// A scene folder with detections, embeddings and floor labels: eight cameras along a street, in
// overlapping pairs with blind gaps between, and 2,800 people to every 85 minutes. An embedding
// is 32 values, repeated to `embedding_size`.
void write_campus(const std::filesystem::path& folder, double minutes, std::size_t embedding_size);

// A project, not yet run, of the street's first six cameras over a week. They record for an hour
// from 8:00 and from 17:00, and see 200 people in each.
void write_week(const std::filesystem::path& project);

}  // namespace floortrace
