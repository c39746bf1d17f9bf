locant_tests(exchange structures)
