#pragma once

#include <filesystem>
#include <set>
#include <string>

// A receipt is a digest of a file's name and content. Floortrace keeps one for each file that it
// exports, and so can tell its own earlier output from a file that the user has made or changed.
namespace floortrace {

// Throws FileError.
std::string receipt_for(const std::filesystem::path& file);
// The receipt that `file` would have with the content of another.
std::string receipt_for(const std::filesystem::path& file, const std::filesystem::path& content);

// The receipts of all this user's exports, which are kept in the cache folder.
class ReceiptBook {
 public:
  // `series` is a word for the files that are made together; empty for any.
  bool has(const std::string& receipt, const std::string& series = {});
  // Nothing is lost if the book cannot be written: the files then pass for the user's.
  static void add(const std::set<std::string>& receipts, const std::string& series);

  // An export that is imported again has become an input, and its receipt no longer counts there.
  static void note_as_input(const std::filesystem::path& file);
  bool is_input(const std::filesystem::path& file, const std::string& receipt);

 private:
  std::set<std::string> lines_;  // Read when first needed.
};

}  // namespace floortrace
