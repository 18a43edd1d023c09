#include "core/base/receipts.h"

#include <fstream>

#include "core/base/digest.h"
#include "core/base/folders.h"

namespace floortrace {
namespace {

std::filesystem::path receipt_book_file() {
  return user_cache_folder() / "exports.txt";
}

std::string mark_of_input(const std::filesystem::path& file, const std::string& receipt) {
  return Digest().add(std::filesystem::canonical(file).string()).add(receipt).finish();
}

}  // namespace

std::string receipt_for(const std::filesystem::path& file) {
  return receipt_for(file, file);
}

std::string receipt_for(const std::filesystem::path& file, const std::filesystem::path& content) {
  constexpr std::size_t kLength = 24;
  return Digest().add(file.filename().string()).add_file(content).finish().substr(0, kLength);
}

bool ReceiptBook::has(const std::string& receipt, const std::string& series) {
  if (lines_.empty()) {
    std::ifstream book(receipt_book_file());
    for (std::string line; std::getline(book, line);) lines_.insert(line);
  }
  const std::string start = receipt + ' ' + series;
  const auto found = lines_.lower_bound(start);
  return found != lines_.end() && found->starts_with(start);
}

void ReceiptBook::note_as_input(const std::filesystem::path& file) {
  if (!std::filesystem::is_regular_file(file)) return;
  add({mark_of_input(file, receipt_for(std::filesystem::canonical(file)))}, "input");
}

bool ReceiptBook::is_input(const std::filesystem::path& file, const std::string& receipt) {
  return has(mark_of_input(file, receipt));
}

void ReceiptBook::add(const std::set<std::string>& receipts, const std::string& series) {
  std::error_code read_only;
  std::filesystem::create_directories(user_cache_folder(), read_only);
  // A line at a time, so that programs which export at once do not mix theirs.
  std::ofstream book(receipt_book_file(), std::ios::app);
  for (const std::string& receipt : receipts)
    book << receipt << ' ' << series << '\n' << std::flush;
}

}  // namespace floortrace
