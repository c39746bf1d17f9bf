#pragma once

#include <optional>
#include <string>
#include <vector>

namespace locant {

/// How much of each compound a reaction takes and gives. Masses are in mg and amounts in mmol.
class Weights {
public:
    enum class Role { Reactant, Agent, Product };

    struct Compound {
        Role role = Role::Reactant;
        std::string name;
        /// In g/mol; none for a generic structure.
        std::optional<double> molecularWeight;
        /// How often it is drawn on its side of the arrow.
        int coefficient = 1;
        /// Of a compound that is only named: the equivalents written beside it, or 0 for none.
        std::optional<double> stated;

        double usualEquivalents() const { return stated.value_or(coefficient); }
    };

    explicit Weights(std::vector<Compound> compounds = {});

    const std::vector<Compound>& compounds() const { return compounds_; }
    /// For the same compounds under other captions.
    void rename(std::vector<Compound> compounds) { compounds_ = std::move(compounds); }

    /// 0 while they are left open, as those of a solvent are.
    double equivalents(int row) const { return equivalents_[row]; }
    /// Of a product, what the limiting reactant can give.
    std::optional<double> amount(int row) const;
    std::optional<double> mass(int row) const;
    /// Of a product: the mass that was isolated, and that as a percentage of `mass`.
    std::optional<double> isolated(int row) const { return isolated_[row]; }
    std::optional<double> yield(int row) const;
    /// Whether the scale of the reaction was entered in this row.
    bool setsScale(int row) const { return basis_ && basis_->row == row; }

    void setEquivalents(int row, double equivalents);
    /// The first amount sets the scale. That of another reactant or agent then sets its
    /// equivalents. None takes the scale away again.
    void setAmount(int row, std::optional<double> amount);
    void setMass(int row, std::optional<double> mass);
    void setIsolated(int row, std::optional<double> mass) { isolated_[row] = mass; }

private:
    struct Basis {
        int row = 0;
        double amount = 0;
    };

    /// Of a product, as many as the limiting reactant allows.
    double effectiveEquivalents(int row) const;

    std::vector<Compound> compounds_;
    std::vector<double> equivalents_;
    std::vector<std::optional<double>> isolated_;
    std::optional<Basis> basis_;
};

} // namespace locant
