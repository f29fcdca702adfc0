#pragma once

#include "app/exchange/gdt/practice.h"

// The folder that both programs share. A file's name is the receiver's id, then the sender's.
namespace sphygma::exchange::gdt {

struct Letter {
    std::filesystem::path file;
    /// Empty if it cannot be read.
    std::string bytes;

    bool operator==(const Letter&) const = default;
};

/// Those for Sphygma, oldest first.
Result<std::vector<Letter>> lettersIn(const Link& link);

/// Admits the patient, and deletes the file. One that can never be used is renamed to end in .refused; if only the
/// database failed, it stays.
Result<Call> receive(records::Records& records, const Letter& letter);

struct Reply {
    std::filesystem::path result;
    std::filesystem::path pdf;
    Warnings warnings;
};

/// The PDF first, then the result. Each appears whole, and replaces nothing that is still unread.
Result<Reply> reply(const Link& link, const records::Chart& chart, Answer answer, std::string_view pdf);

} // namespace sphygma::exchange::gdt
