#include "app/arguments.h"

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include "app/reading_flags.h"
#include "core/formats/exports.h"
#include "core/pipeline/options.h"

namespace floortrace::app {
namespace {

constexpr const char* kInputHelp = "Videos, image folders, camera folders or a scene folder";
constexpr const char* kReplaceHelp =
    "Overwrite even files that Floortrace did not write, or that were changed since";

std::string options_help() {
  std::string help = "Keys for --set, with their defaults:";
  for (const OptionSpec& spec : option_specs()) {
    help += fmt::format("\n  {:<34}{}", fmt::format("{}={}", spec.key, spec.text({})), spec.help);
    if (!spec.unit.empty()) help += fmt::format(" ({})", spec.unit);
    if (spec.kind == OptionSpec::Kind::choice) help += ": " + spec.range();
  }
  return help;
}

class Parser {
 public:
  Parser() {
    program_.set_version_flag("--version", "floortrace " FLOORTRACE_VERSION);
    program_.require_subcommand(0, 1);
    program_.add_option("PROJECT", arguments_.project, "A project to open in the window")
        ->type_name("");
    program_.footer(
        "Examples:\n"
        "  floortrace demo\n"
        "  floortrace track site/ --output results/\n\n"
        "`floortrace SUBCOMMAND --help` tells more. Exit status: 0 done, 1 failed, 2 wrong usage.");
    declare_project_commands();
    declare_export();
    declare_import();
    declare_review_commands();
    declare_upkeep_commands();
    declare_shard_commands();
    declare_other_commands();
    declare_training_commands();
    declare_models();
  }

  Invocation parse(int argc, char** argv) {
    try {
      program_.parse(argc, argv);
      refuse_unknown_command();
      if (!(arguments_.span.from_s < arguments_.span.to_s))
        throw OptionError("--from must be earlier than --to");
      return {command_, arguments_};
    } catch (const CLI::ParseError& error) {
      return {.status = program_.exit(error) == 0 ? kDone : kWrongUsage};
    } catch (const OptionError& error) {
      fmt::print(stderr, "floortrace: {}\n", error.what());
      return {.status = kWrongUsage};
    }
  }

 private:
  CLI::App& declare(const std::string& name, const std::string& help,
                    void (*command)(const Arguments&)) {
    return *program_.add_subcommand(name, help)->callback([this, command] { command_ = command; });
  }

  template <typename Value>
  static CLI::Option* require(CLI::App& command, const std::string& name, Value& value,
                              const std::string& help) {
    return command.add_option(name, value, help)->required()->type_name("");
  }

  void set(const std::string& key, const std::string& value) {
    Options trial;
    set_option(trial, key, value);
    arguments_.settings[key] = value;
  }

  void add_shorthand(CLI::App& command, const std::string& flag, const std::string& key) {
    const OptionSpec& spec = option_spec(key);
    command
        .add_option_function<std::string>(
            flag, [this, key](const std::string& value) { set(key, value); },
            fmt::format("{}: {}", spec.help, spec.range()))
        ->type_name("NAME");
  }

  void add_options(CLI::App& command) {
    add_shorthand(command, "--projection", "projection.method");
    const auto set_each = [this](const std::vector<std::string>& assignments) {
      for (const std::string& assignment : assignments) {
        const std::size_t sign = assignment.find('=');
        if (sign == std::string::npos)
          throw OptionError(fmt::format("--set takes KEY=VALUE, not \"{}\"", assignment));
        set(assignment.substr(0, sign), assignment.substr(sign + 1));
      }
    };
    command
        .add_option_function<std::vector<std::string>>("--set", set_each,
                                                       "Sets any option; may be repeated")
        ->type_name("KEY=VALUE")
        ->allow_extra_args(false);
    add_machine_options(command);
  }

  void add_machine_options(CLI::App& command) {
    const auto set_device = [this](const std::string& name) {
      for (const Device device : {Device::cpu, Device::cuda}) {
        if (name == name_of(device)) arguments_.environment.device = device;
      }
    };
    command
        .add_option_function<std::string>(
            "--device", set_device, "Where networks are trained, and people detected and embedded")
        ->check(CLI::IsMember({"auto", "cpu", "cuda"}))
        ->type_name("");
    command
        .add_option("--threads", arguments_.environment.threads,
                    "How many cores to use; all by default")
        ->check(CLI::Range(1, 1024).description(""))
        ->type_name("N");
  }

  void add_run_options(CLI::App& command) {
    add_shorthand(command, "--method", "method");
    command.add_flag_callback(
        "--detect", [this] { set("detect.always", "true"); },
        "Detect even where det/det.txt is given");
    add_options(command);
    command.footer(options_help());
  }

  void declare_project_commands() {
    CLI::App& showing = declare("demo", "Make and run the demo project, then open it", demo);
    showing
        .add_option("FOLDER", arguments_.folder, "Where to make it; ./floortrace-demo by default")
        ->type_name("");
    add_run_options(showing);

    CLI::App& tracking = declare("track", "new, run and export in one", track);
    require(tracking, "INPUT", arguments_.inputs, kInputHelp);
    require(tracking, "-o,--output", arguments_.output,
            "Gets project.floortrace, <camera>.txt, floor.csv and summary.json")
        ->type_name("DIR");
    tracking.add_flag("--replace", arguments_.replaces, kReplaceHelp);
    add_frame_rate_flag(tracking, arguments_.frame_rates);
    add_views_flag(tracking, arguments_.panes);
    add_run_options(tracking);

    CLI::App& making = declare("new", "Make a project", new_project);
    require(making, "PROJECT", arguments_.project, "The file to make, such as site.floortrace");
    require(making, "INPUT", arguments_.inputs, kInputHelp);
    add_frame_rate_flag(making, arguments_.frame_rates);
    add_views_flag(making, arguments_.panes);

    CLI::App& running = declare(
        "run", "Run the stages that are out of date; options given stay with the project", run);
    require(running, "PROJECT", arguments_.project, "The project");
    add_frame_rate_flag(running, arguments_.frame_rates);
    add_run_options(running);

    for (CLI::App* command : {&tracking, &making, &running})
      add_time_flags(*command, arguments_.stated_time);
    for (CLI::App* command : {&tracking, &running}) {
      command->add_flag("--align", arguments_.aligns, "First align the cameras, as `align` does");
      command
          ->add_option("--from", arguments_.span.from_s,
                       "Track only from this time on the scene clock; a later run reuses the work")
          ->type_name("SECONDS");
      command->add_option("--to", arguments_.span.to_s, "Track only up to this time")
          ->type_name("SECONDS");
    }
    CLI::App& aligning = declare(
        "align", "Mend the clocks and place cameras that have no pairs, from the people; then run",
        align);
    require(aligning, "PROJECT", arguments_.project, "The project");
    add_run_options(aligning);
  }

  void declare_export() {
    CLI::App& exporting =
        declare("export", "Write a project's result for other tools, or as a report or a video",
                export_result);
    ExportRequest& request = arguments_.exporting;
    std::vector<std::string> names;
    std::string formats = "Formats:";
    for (const ExportFormat& format : export_formats()) {
      names.emplace_back(format.name);
      formats += fmt::format("\n  {:<13}{}", format.name, format.description);
      if (format.shape == ExportFormat::Shape::file_by_camera)
        formats += fmt::format(": a folder of <camera>{}", format.extension);
    }
    require(exporting, "PROJECT", arguments_.project, "The project");
    require(exporting, "FORMAT", request.format, "See below")
        ->check(CLI::IsMember(names).description(""));
    require(exporting, "OUTPUT", arguments_.output, "The file or folder to write");
    exporting.add_option("--people", arguments_.people, "Only these, such as 3,7-9")
        ->type_name("NUMBERS");
    exporting
        .add_option("--kind", request.choice.kind, "Only this kind: walker, cyclist, or a tag")
        ->type_name("WORD");
    exporting.add_option("--from", request.choice.from_s, "From this time on the scene clock")
        ->type_name("SECONDS");
    exporting.add_option("--to", request.choice.to_s, "Up to this time")->type_name("SECONDS");
    exporting
        .add_option("--rate", request.choice.rate_hz,
                    "So many a second; the cameras' rate by default")
        ->type_name("N");
    exporting.add_flag("--replace", request.may_replace_any, kReplaceHelp);
    // Each with the formats that heed it.
    std::vector<std::string> by_camera{"mot",   "cvat",   "cvat-mot", "qgis-points",
                                       "marks", "taught", "video"};
    const std::vector<std::pair<const CLI::Option*, std::vector<std::string>>> special{
        {exporting
             .add_option("--camera", arguments_.camera,
                         "Only this camera; OUTPUT may then be its file")
             ->type_name("NAME"),
         std::move(by_camera)},
        {exporting
             .add_option("--first-frame", request.first_frame,
                         "aicity: 0, or 1 as in the vehicle editions")
             ->check(CLI::Range(0, 1).description(""))
             ->type_name("N"),
         {"aicity"}},
        {exporting
             .add_option("--epsg", request.epsg,
                         "geojson: the coordinate system to write; for a floor on no known map, "
                         "the one that it is in")
             ->check(CLI::PositiveNumber.description(""))
             ->type_name("CODE"),
         {"geojson"}},
        {exporting
             .add_option_function<int>(
                 "--follow", [&request](int id) { request.follow = PersonId{id}; },
                 "video, stages: follow this person")
             ->type_name("NUMBER"),
         {"video", "stages"}},
        {exporting
             .add_option("--interval", request.choice.interval_s,
                         "measures, report: count by so many seconds, such as 60, 900 or 3600")
             ->check(CLI::PositiveNumber.description(""))
             ->type_name("SECONDS"),
         {"measures", "report"}},
        {exporting
             .add_option_function<std::string>(
                 "--pixels",
                 [&request](const std::string& kind) {
                   request.has_square_pixels = kind == "square";
                 },
                 "Boxes in the pixels that the video stores, as by default, or in square ones")
             ->check(CLI::IsMember({"stored", "square"}))
             ->type_name(""),
         {"mot", "cvat", "cvat-mot", "aicity"}},
        {exporting.add_option("--title", request.title, "report, comparison: the title")
             ->type_name("TEXT"),
         {"report", "comparison"}},
        {exporting
             .add_option("--after", request.other_project,
                         "comparison: the project that shows what came after; this one by default")
             ->type_name("PROJECT"),
         {"comparison"}},
        {exporting
             .add_option("--after-from", request.other_from_s,
                         "comparison: what came after, from this time")
             ->type_name("SECONDS"),
         {"comparison"}},
        {exporting.add_option("--after-to", request.other_to_s, "comparison: and up to this time")
             ->type_name("SECONDS"),
         {"comparison"}},
        {exporting.add_flag_callback(
             "--no-marks", [&request] { request.shows_marks = false; },
             "video: leave out the cuts and the links"),
         {"video"}},
        {exporting.add_flag("--blur", request.blurs,
                            "video, stages: hide all that moves, every detection, and the masks"),
         {"video", "stages"}}};
    exporting.callback([this, special] {
      for (const auto& [option, heeding] : special) {
        if (option->count() > 0 && std::ranges::count(heeding, arguments_.exporting.format) == 0)
          throw OptionError(
              fmt::format("{} is only for {}", option->get_name(), fmt::join(heeding, ", ")));
      }
      const ExportRequest& wanted = arguments_.exporting;
      if (wanted.format == "comparison" && wanted.other_project.empty() && !wanted.other_from_s &&
          !wanted.other_to_s)
        throw OptionError("a comparison needs --after, --after-from or --after-to");
      command_ = export_result;
    });
    exporting.footer(formats);
  }

  void declare_import() {
    CLI::App& importing = declare("import",
                                  "Bring another tool's tracks, point pairs, lines and zones, "
                                  "tallies or marks into a project",
                                  import_files);
    require(importing, "PROJECT", arguments_.project, "The project");
    require(importing, "KIND", arguments_.importing, "See below")
        ->check(CLI::IsMember({"tracks", "pairs", "shapes", "tallies", "marks", "taught"})
                    .description(""));
    require(importing, "INPUT", arguments_.inputs,
            "Files named after their cameras, or a folder of them");
    importing
        .add_option("--camera", arguments_.camera, "The camera that a file of another name is for")
        ->type_name("NAME");
    importing.add_flag("--replace", arguments_.replaces,
                       "pairs, marks: drop those that the camera has, instead of adding to them");
    add_box_flags(importing, arguments_.reading.of_result, "--", "Tracks and marks");
    importing.footer(
        "Kinds:\n"
        "  tracks  a table of boxes, CVAT for video, CVAT's MOT zip, or a folder with a file for "
        "each\n"
        "          frame; `run` then repairs and links them\n"
        "  pairs   a pairs.csv, or a QGIS .points file\n"
        "  shapes  name,x,y with a row for each corner: two make a counting line, more a zone;\n"
        "          a column camera puts them in its picture, and forward and back name the "
        "directions\n"
        "  tallies line,from,to,forward,back: counts by hand in random spans, for accuracy.csv\n"
        "  marks   boxes on everybody in a few frames, in any form that tracks may have; for "
        "`learn`\n"
        "  taught  what `export PROJECT taught` wrote for the same camera in another project");
  }

  void declare_review_commands() {
    CLI::App& reviewing = declare(
        "review", "Print the open questions, most useful first, a JSON object a line", review);
    require(reviewing, "PROJECT", arguments_.project, "A project that has been run");
    reviewing.add_flag("--counts", arguments_.for_counts,
                       "Only those whose answer could change the count of a line or a zone");

    CLI::App& answering = declare("answer", "Record an answer, and update the identities", answer);
    require(answering, "PROJECT", arguments_.project, "The project");
    require(answering, "ID", arguments_.question, "The question's id, as `review` prints it");
    require(answering, "ANSWER", arguments_.reply, "Whether its two boxes show one person")
        ->check(CLI::IsMember({"same", "different", "unsure"}));
    answering.footer("Every later run obeys the answer. `export` writes the result with it.");
  }

  void declare_upkeep_commands() {
    CLI::App& checking =
        declare("check", "Say what in a project is sound and what is damaged", check);
    require(checking, "PROJECT", arguments_.project, "The project, which is only read");
    checking
        .add_option("--rescue", arguments_.output,
                    "Also write a new project with all that can be saved")
        ->type_name("OUTPUT");
    checking.footer("The exit status is 1 if PROJECT is damaged, even if it has been rescued.");

    CLI::App& compacting =
        declare("compact", "Drop the caches that nothing uses, and shrink the file", compact);
    require(compacting, "PROJECT", arguments_.project, "The project");
    compacting.add_flag("--forget-looks", arguments_.forgets,
                        "Also erase all that describes how people look, here and in the copies "
                        "that `track` kept; it cannot be undone");
    compacting.footer("Corrections, and the people that are exported, stay the same.");
  }

  void declare_shard_commands() {
    CLI::App& listing = declare(
        "shards", "List the pieces that detection splits into: name, camera, first and last frame",
        list_shards);
    require(listing, "PROJECT", arguments_.project, "The project; options given stay with it");
    add_run_options(listing);

    CLI::App& detecting =
        declare("detect", "Detect in one shard, on any machine that has the footage", detect);
    require(detecting, "PROJECT", arguments_.project, "The project, which is only read");
    require(detecting, "SHARD", arguments_.shard, "Its name, as `shards` prints it");
    require(detecting, "-o,--output", arguments_.output, "The file for `merge`")->type_name("FILE");
    add_machine_options(detecting);

    CLI::App& merging =
        declare("merge", "Put shards into a project, so that `run` need not detect there", merge);
    require(merging, "PROJECT", arguments_.project, "The project");
    merging.add_option("FILE", arguments_.inputs, "What `detect` wrote")->type_name("");
  }

  void declare_other_commands() {
    CLI::App& locating = declare("locate", "Print where pixels are on the floor", locate);
    require(locating, "CAMERA_FOLDER", arguments_.folder,
            "A folder with pairs.csv and seqinfo.ini");
    require(locating, "POINTS.csv", arguments_.points,
            "A table with the columns image_x and image_y");
    add_options(locating);
    locating.footer("The floor cells are empty for a pixel at or past the horizon.");

    CLI::App& scoring = declare(
        "eval", "Score a result against labels: by camera, across cameras, on the floor", eval);
    require(scoring, "FOLDER", arguments_.folder,
            "A camera or scene folder with gt/gt.txt or floor_gt.csv");
    require(scoring, "RESULT", arguments_.result, "A folder with <camera>.txt and floor.csv");
    scoring.add_flag("--json", arguments_.as_json, "Print one JSON object instead of a table");
    add_box_flags(scoring, arguments_.reading.of_result, "--", "The result");
    add_box_flags(scoring, arguments_.reading.of_labels, "--label-", "The labels");
  }

  void declare_training_commands() {
    CLI::App& training =
        declare("train", "Train one of the networks from labelled folders or from projects", train);
    std::vector<std::string> names;
    names.reserve(kNetworkKinds);
    for (int kind = 0; kind < kNetworkKinds; ++kind)
      names.push_back(name_of(static_cast<NetworkKind>(kind)));
    require(training, "NETWORK", arguments_.network, "Which one")->check(CLI::IsMember(names));
    require(training, "INPUT", arguments_.inputs,
            "Camera or scene folders with gt/gt.txt, or projects that have been run");
    require(training, "-o,--output", arguments_.output,
            "The weights; written at each checkpoint that is the best so far")
        ->type_name("FILE");
    training
        .add_option("--from", arguments_.start,
                    "Weights to go on from, such as a stopped training's")
        ->type_name("FILE");
    training.footer(
        "To use the weights, put them in a copy of the models folder as NETWORK.weights, and name "
        "that folder in FLOORTRACE_MODELS.");

    CLI::App& learning =
        declare("learn", "Teach each camera its people, from its marked frames", learn);
    require(learning, "PROJECT", arguments_.project,
            "A project with marks; it need not have been run");
    learning.add_option("--camera", arguments_.camera, "Only this camera")->type_name("NAME");
    learning.add_flag("--forget", arguments_.forgets,
                      "Drop what has been learned instead; the marks stay");
    learning.footer(
        "What is learned is kept only if it does better on marked frames that it did not train on. "
        "The next run uses it.");

    for (CLI::App* command : {&training, &learning}) {
      command
          ->add_option("--steps", arguments_.steps,
                       "How long to train; each network has its own default")
          ->check(CLI::PositiveNumber.description(""))
          ->type_name("N");
      command
          ->add_option("--seed", arguments_.seed, "The same inputs and seed give the same weights")
          ->type_name("N");
      add_machine_options(*command);
    }
  }

  void declare_models() {
    CLI::App& listing = *program_.add_subcommand(
        "models", "List the pretrained models, or install one with `models fetch`");
    CLI::App& fetching =
        *listing.add_subcommand("fetch", "Install models from their makers, or from a folder");
    listing.callback(
        [this, &fetching] { command_ = fetching.parsed() ? fetch_models : list_models; });
    fetching
        .add_option("NAME", arguments_.models,
                    "As `models` lists them; by default the detector and the embedder")
        ->type_name("");
    fetching
        .add_option("--from", arguments_.folder,
                    "A folder that holds the makers' files, or one such file")
        ->type_name("FOLDER");
    fetching.footer(
        "Downloads come from Hugging Face, or from HF_ENDPOINT. Converting them needs Python with "
        "PyTorch.");
  }

  // A mistyped command would otherwise be taken for a project.
  void refuse_unknown_command() const {
    const std::filesystem::path& word = arguments_.project;
    if (command_ != open_window || word.empty() || word.has_extension() || word.has_parent_path() ||
        std::filesystem::exists(word))
      return;
    throw OptionError(fmt::format(
        "\"{}\" is neither a command nor a project; see `floortrace --help`", word.string()));
  }

  CLI::App program_{
      "Floortrace turns recordings from several cameras into one trajectory per person, in metres.",
      "floortrace"};
  Arguments arguments_;
  void (*command_)(const Arguments&) = open_window;
};

}  // namespace

Invocation parse_command_line(int argc, char** argv) {
  return Parser().parse(argc, argv);
}

}  // namespace floortrace::app
