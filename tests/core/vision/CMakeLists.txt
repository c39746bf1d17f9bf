locant_tests(vision vision ink)
