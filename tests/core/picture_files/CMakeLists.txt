locant_tests(picture_files formats structures vision)
