#include "panels/reaction/weights.h"

#include <algorithm>

namespace locant {

Weights::Weights(std::vector<Compound> compounds)
    : compounds_(std::move(compounds)), isolated_(compounds_.size()) {
    for (const Compound& compound : compounds_) {
        equivalents_.push_back(compound.usualEquivalents());
    }
}

double Weights::effectiveEquivalents(int row) const {
    if (compounds_[row].role != Role::Product) {
        return equivalents_[row];
    }
    std::optional<double> turnovers;
    for (std::size_t other = 0; other < compounds_.size(); ++other) {
        if (compounds_[other].role == Role::Reactant) {
            const double own = equivalents_[other] / compounds_[other].coefficient;
            turnovers = std::min(own, turnovers.value_or(own));
        }
    }
    return equivalents_[row] * turnovers.value_or(1);
}

std::optional<double> Weights::amount(int row) const {
    if (!basis_ || equivalents_[row] == 0) {
        return std::nullopt;
    }
    return basis_->amount * effectiveEquivalents(row) / effectiveEquivalents(basis_->row);
}

std::optional<double> Weights::mass(int row) const {
    const std::optional<double> weight = compounds_[row].molecularWeight;
    return amount(row) && weight ? std::optional(*amount(row) * *weight) : std::nullopt;
}

std::optional<double> Weights::yield(int row) const {
    const std::optional<double> most = mass(row);
    return most && isolated_[row] ? std::optional(100 * *isolated_[row] / *most) : std::nullopt;
}

void Weights::setEquivalents(int row, double equivalents) {
    equivalents_[row] = equivalents;
    if (equivalents == 0 && setsScale(row)) {
        basis_.reset();
    }
}

void Weights::setAmount(int row, std::optional<double> amount) {
    const auto isProduct = [this](int at) { return compounds_[at].role == Role::Product; };
    if (!amount) {
        basis_ = setsScale(row) ? std::nullopt : basis_;
    } else if (!basis_ || setsScale(row) || isProduct(row) || isProduct(basis_->row)) {
        basis_ = {row, *amount};
        equivalents_[row] = equivalents_[row] > 0 ? equivalents_[row] : 1;
    } else {
        equivalents_[row] = equivalents_[basis_->row] * *amount / basis_->amount;
    }
}

void Weights::setMass(int row, std::optional<double> mass) {
    if (const std::optional<double> weight = compounds_[row].molecularWeight) {
        setAmount(row, mass ? std::optional(*mass / *weight) : std::nullopt);
    }
}

} // namespace locant
