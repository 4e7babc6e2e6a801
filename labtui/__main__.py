from labtui.cli.main import main

main()
