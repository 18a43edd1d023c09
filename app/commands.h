#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/detection/environment.h"
#include "core/formats/exports.h"
#include "core/formats/folder_scores.h"
#include "core/pipeline/intake.h"
#include "core/store/project.h"

// One function for each subcommand. They throw Error on failure.
namespace floortrace::app {

// The command line, parsed and checked. Each command reads the members that it declares.
struct Arguments {
  std::filesystem::path project;
  std::vector<std::filesystem::path> inputs;
  std::filesystem::path folder;
  std::filesystem::path output;
  std::filesystem::path points;
  std::filesystem::path result;
  ExportRequest exporting;
  std::string importing;
  ScoringRules reading;  // Those of the result serve for importing too.
  FrameRates frame_rates;
  StatedPanes panes;
  StatedTime stated_time;
  std::string people;
  std::string camera;
  std::string shard;
  bool as_json = false;
  std::string question;
  std::string reply;
  std::vector<std::string> models;
  TimeSpan span;
  std::string network;
  std::filesystem::path start;
  int steps = 0;
  unsigned seed = 1;
  bool forgets = false;
  bool for_counts = false;
  bool aligns = false;
  bool replaces = false;
  Settings settings;
  Environment environment;
};

void open_window(const Arguments& arguments);
void demo(const Arguments& arguments);
void new_project(const Arguments& arguments);
void run(const Arguments& arguments);
void align(const Arguments& arguments);
void export_result(const Arguments& arguments);
void import_files(const Arguments& arguments);
void track(const Arguments& arguments);
void check(const Arguments& arguments);
void compact(const Arguments& arguments);
void list_shards(const Arguments& arguments);
void detect(const Arguments& arguments);
void merge(const Arguments& arguments);
void locate(const Arguments& arguments);
void review(const Arguments& arguments);
void answer(const Arguments& arguments);
void eval(const Arguments& arguments);
void train(const Arguments& arguments);
void learn(const Arguments& arguments);
void list_models(const Arguments& arguments);
void fetch_models(const Arguments& arguments);

}  // namespace floortrace::app
