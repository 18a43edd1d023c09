#pragma once

#include <future>
#include <vector>

#include "core/perception/empty_view.h"
#include "core/perception/window_planner.h"

namespace floortrace {

// One of the frames that get boxes.
struct Shot {
  int frame = 0;
  Frame content;
  std::vector<Detection> detections;
};

// Finds the people in a run of one camera's frames, searching only where somebody may be.
//
// Every second shot is a key. In a key, the regions that move are searched, and people who keep
// still keep their boxes. A shot between two keys is interpolated, and searched only where that is
// ambiguous. Now and then a key is searched whole, to find people who were missed and do not move.
//
// Shots come in blocks, whose windows share the detector's inputs. A block is planned from what the
// one before has found, so the result does not depend on the number of threads.
class PeopleSearch {
 public:
  // Whatever is given by reference must outlive it.
  PeopleSearch(const Detector& detector, PictureSize picture, int long_side_px,
               const DetectOptions& options, WorkerPool& pool);

  // How many shots the next block should have.
  std::size_t block_size() const;
  // Starts on a block, and returns the one before with its detections. An empty block ends the run.
  std::vector<Shot> advance(std::vector<Shot> block);
  // What has moved in the last key of each block, as if that lasted a second.
  const std::vector<Stir>& stirs() const { return stirs_; }

 private:
  // Windows that are being searched, and the shot that each is of.
  struct Round {
    std::vector<std::size_t> shots;
    std::vector<Detector::Request> requests;
    std::future<std::vector<Detector::Findings>> findings;

    void add(std::vector<Shot>& block, std::size_t shot, const std::vector<Window>& windows);
    // Adds the whole boxes to their shots, and returns the cut ones by shot.
    std::vector<std::vector<Detection>> finish(std::vector<Shot>& block);
  };
  struct Key {
    std::size_t shot = 0;
    Change change;
    std::vector<Window> windows;
  };

  void start_keys();
  bool is_survey_due() const;
  void finish_keys();
  void search_about_cut_boxes(const std::vector<std::vector<Detection>>& cut);
  void keep_still_people(const Key& key, const std::vector<Detection>& before);
  Round start_between(std::vector<std::vector<Detection>>& interpolated);

  const Detector& detector_;
  PictureSize picture_;
  const DetectOptions& options_;
  WorkerPool& pool_;
  WindowPlanner planner_;
  EmptyView empty_view_;

  std::vector<Shot> block_;
  std::vector<Key> keys_;
  // One for the last key of the block before, then one for each key of this block.
  std::vector<BrightnessGrid> grids_;
  Round key_round_;
  Shot last_key_;  // Of the block before, without its content.
  std::vector<Stir> stirs_;
  int shots_since_survey_ = 0;
  bool has_seen_anybody_ = false;
};

}  // namespace floortrace
